// Triangles through each vertex.
#pragma once
#include "structure/subgraphs.hpp"

// By bit matrix: a triangle through v is an edge among its neighbours.
inline void dense_triangles(Csr graph, const BitMatrix& matrix, int first, int step, int64_t* twice) {
    on_this_cpu([&](auto) {
        for (int v = first; v < graph.n; v += step)
            for (auto u = graph.begin(v); u != graph.end(v) && *u < v; ++u) {
                const int common = count_common(matrix.row(v), matrix.row(*u), matrix.words);
                twice[v] += common;
                twice[*u] += common;
            }
    });
}

// `up` holds each edge once, at its end of lower degree, so that no row is long.
inline void sparse_triangles(Csr up, int first, int step, int64_t* twice) {
    // Zero for a stranger to v, else one more than the triangles that it closed for v.
    // No row exceeds the square root of twice the edges, so 16 bits are enough.
    std::vector<uint16_t> marks(up.n);
    uint16_t* mark = marks.data();
    for (int v = first; v < up.n; v += step) {
        const int32_t *begin = up.begin(v), *end = up.end(v);
        for (auto u = begin; u != end; ++u) {
            mark[*u] = 1;
            __builtin_prefetch(up.begin(*u));
        }
        for (auto u = begin; u != end; ++u) {
            int closed = 0;
            for (auto w = up.begin(*u), last = up.end(*u); w != last; ++w) {
                const int is_neighbour = mark[*w] != 0;
                mark[*w] += is_neighbour;
                closed += is_neighbour;
            }
            if (!closed) continue;
            twice[v] += 2 * closed;
            twice[*u] += 2 * closed;
        }
        for (auto u = begin; u != end; ++u) {
            if (mark[*u] > 1) twice[*u] += 2 * (mark[*u] - 1);
            mark[*u] = 0;
        }
    }
}

// Each 4-clique through v is a triangle among its neighbours.
inline void four_cliques(Csr graph, const BitMatrix& whole, int64_t* counts) {
    on_this_cpu([&](auto cpu) {
        Subgraphs subgraphs(graph, whole);
        BitMatrix around;
        for (int v = 0; v < graph.n; ++v) {
            const int degree = graph.degree(v), words = words_for(degree);
            subgraphs.cut<decltype(cpu)>(graph.begin(v), degree, words, around);
            int64_t thrice = 0;
            for (int a = 0; a < degree; ++a)
                for_each_bit(around.row(a), a / 64 + 1, [&](int b) {
                    if (b < a) thrice += count_common(around.row(a), around.row(b), words);
                });
            counts[v] = thrice / 3;
        }
    });
}
