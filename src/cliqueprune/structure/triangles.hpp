// Triangles through each vertex.
#pragma once
#include "native/subgraphs.hpp"

// By bit matrix: a triangle through v is an edge among its neighbours.
inline void dense_triangles(Csr graph, const BitMatrix& matrix, int first, int step,
                            int64_t* twice) {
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
    // One bit for each vertex keeps the marks in the cache, where nearly all look-ups fail.
    std::vector<Word> marks(words_for(up.n));
    std::vector<int> closers(1 << 16);  // no row exceeds the square root of twice the edges
    Word* mark = marks.data();
    int* closer = closers.data();
    on_this_cpu([&](auto) {
        for (int v = first; v < up.n; v += step) {
            if (up.n - v > 2 * step) {
                for (auto u = up.begin(v + 2 * step); u != up.end(v + 2 * step); ++u)
                    __builtin_prefetch(up.indptr + *u);
                for (auto u = up.begin(v + step); u != up.end(v + step); ++u)
                    __builtin_prefetch(up.begin(*u));
            }
            const int32_t *begin = up.begin(v), *end = up.end(v);
            if (end - begin < 2) continue;
            for (auto u = begin; u != end; ++u) add_bit(mark, *u);
            for (auto u = begin; u != end; ++u) {
                int closed = 0;
                for (auto w = up.begin(*u), last = up.end(*u); w != last; ++w) {
                    const int third = *w;
                    closer[closed] = third;
                    closed += has_bit(mark, third);
                }
                if (!closed) continue;
                twice[v] += 2 * closed;
                twice[*u] += 2 * closed;
                for (int i = 0; i < closed; ++i) twice[closer[i]] += 2;
            }
            for (auto u = begin; u != end; ++u) mark[*u >> 6] = 0;
        }
    });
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
