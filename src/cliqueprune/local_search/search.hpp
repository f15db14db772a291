// The two uses of the tabu search: cliques through given vertices, and a colouring.
#pragma once
#include "native/subgraphs.hpp"
#include "local_search/tabu.hpp"

// Searches the neighbourhood of each anchor. Raises seen[v] to the size of the largest clique met
// through v, writes each anchor's own result to `found`, and returns the first largest clique.
inline std::vector<int> search_around(Csr graph, const BitMatrix& whole, const int* anchors,
                                      int count, int moves, uint64_t seed, int* seen, int* found) {
    constexpr int MAX_NEIGHBOURS = 2048;  // a hub keeps those in the deepest cores
    return on_this_cpu([&](auto cpu) {
        Subgraphs subgraphs(graph, whole);
        BitMatrix around;
        Tabu tabu;
        std::vector<int> best;
        for (int i = 0; i < count; ++i) {
            const int anchor = anchors[i], degree = std::min(graph.degree(anchor), MAX_NEIGHBOURS);
            subgraphs.cut<decltype(cpu)>(graph.begin(anchor), degree, words_for(degree), around);
            Random random(seed << 32 | anchor);
            tabu.run(around, std::min(moves, 4 * degree * degree), degree, random);

            const int size = found[i] = tabu.best_size + 1;
            auto raise = [&](int v) { seen[v] = std::max(seen[v], size); };
            raise(anchor);
            for_each_bit(tabu.seen.data(), around.words, [&](int v) { raise(around.labels[v]); });
            if (size <= int(best.size())) continue;
            best.assign(1, anchor);
            for_each_bit(tabu.best.data(), around.words,
                         [&](int v) { best.push_back(around.labels[v]); });
        }
        return best;
    });
}

// Colours a graph by taking one large independent set after another out of it.
inline void colour_by_independent_sets(const BitMatrix& graph, int moves, int* colours) {
    on_this_cpu([&](auto cpu) {
        BitMatrix apart = graph, rest;
        std::vector<Word> left(graph.words);
        fill_bits(left.data(), graph.words, graph.size);
        for (int v = 0; v < graph.size; ++v) {
            for (int w = 0; w < graph.words; ++w) apart.row(v)[w] ^= left[w];
            drop_bit(apart.row(v), v);
        }
        Tabu tabu;
        Random random;
        for (int colour = 0, count = graph.size; count; ++colour, count -= tabu.best_size) {
            rest.pack<decltype(cpu)>(apart, left.data(), graph.words, words_for(count));
            tabu.run(rest, moves, count, random);
            for_each_bit(tabu.best.data(), rest.words, [&](int v) {
                colours[rest.labels[v]] = colour;
                drop_bit(left.data(), rest.labels[v]);
            });
        }
    });
}
