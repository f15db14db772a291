// Cuts small bit matrices out of a graph.
#pragma once
#include <numeric>

#include "native/csr.hpp"
#include "native/bit_matrix.hpp"

inline BitMatrix as_matrix(Csr graph, bool complement = false) {
    BitMatrix matrix;
    matrix.reset(graph.n, words_for(graph.n));
    std::iota(matrix.labels.begin(), matrix.labels.end(), 0);
    for (int v = 0; v < graph.n; ++v) {
        Word* row = matrix.row(v);
        if (complement) fill_bits(row, matrix.words, graph.n), drop_bit(row, v);
        for (auto u = graph.begin(v); u != graph.end(v); ++u) flip_bit(row, *u);
    }
    return matrix;
}

// The whole graph as a matrix, or an empty one if that would outgrow the graph itself.
inline BitMatrix matrix_if_dense(Csr graph) {
    const bool fits = int64_t(graph.n) * words_for(graph.n) <= graph.indptr[graph.n];
    return fits ? as_matrix(graph) : BitMatrix();
}

// One for each thread. Quickest on a graph in degeneracy order, where a vertex has few
// lower-numbered neighbours.
class Subgraphs {
public:
    Subgraphs(Csr graph, const BitMatrix& whole)
        : graph(graph), whole(whole), place(graph.n, -1), mask(whole.words) {}

    // Vertex i of `part` becomes vertices[i].
    template <class Cpu>
    INLINED void cut(const int* vertices, int count, int words, BitMatrix& part) {
        if (whole.size && count && std::is_sorted(vertices, vertices + count)) {
            std::fill(mask.begin(), mask.end(), 0);
            for (int i = 0; i < count; ++i) add_bit(mask.data(), vertices[i]);
            part.pack<Cpu>(whole, mask.data(), words_for(vertices[count - 1] + 1), words);
            return;
        }
        part.reset(count, words);
        for (int i = 0; i < count; ++i) place[part.labels[i] = vertices[i]] = i;
        for (int i = 0; i < count; ++i) {
            const int v = vertices[i];
            for (auto u = graph.begin(v), end = graph.end(v); u != end && *u < v; ++u)
                if (const int j = place[*u]; j >= 0) {
                    add_bit(part.row(i), j);
                    add_bit(part.row(j), i);
                }
        }
        for (int i = 0; i < count; ++i) place[vertices[i]] = -1;
    }

private:
    Csr graph;
    const BitMatrix& whole;
    std::vector<int> place;
    std::vector<Word> mask;
};
