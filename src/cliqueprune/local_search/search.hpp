// The uses of the walks: on a whole graph, around given vertices, and for a colouring.
#pragma once
#include "local_search/penalties.hpp"
#include "local_search/plain.hpp"
#include "local_search/weights.hpp"
#include "native/subgraphs.hpp"

enum Phase { PLAIN, PENALTIES, WEIGHTS };

// `matrix_if_dense`, with rows of whole blocks.
inline BitMatrix padded_matrix(Csr graph) {
    const BitMatrix tight = matrix_if_dense(graph);
    BitMatrix padded;
    padded.reset(tight.size, padded_words(tight.size));
    padded.labels = tight.labels;
    for (int v = 0; v < tight.size; ++v) std::copy_n(tight.row(v), tight.words, padded.row(v));
    return padded;
}

// Walks on the whole graph for about `work`. Returns the size of the largest clique met.
inline int walk(const BitMatrix& graph, Phase phase, WeightWalk& weighted, int64_t work,
                uint64_t seed, Findings& findings, Clock clock) {
    return on_this_cpu([&](auto) {
        Trail trail(&findings, clock);
        Random random(seed);
        trail.begin(graph, work);
        if (phase == PLAIN) PlainWalk().run(graph, trail, random);
        else if (phase == PENALTIES) PenaltyWalk().run(graph, trail, random);
        else weighted.run(graph, trail, random);
        trail.finish();
        return trail.best_size;
    });
}

// Walks in the neighbourhood of each anchor, for `work` at most. Returns the work done.
inline int64_t walk_around(Csr graph, const BitMatrix& whole, const int* anchors, int count,
                           int64_t work, uint64_t seed, Findings& findings, Clock clock) {
    constexpr int MAX_NEIGHBOURS = 2048;  // a hub keeps those in the deepest cores
    constexpr int64_t WORK_PER_PAIR = 120;  // exhausts a small neighbourhood
    return on_this_cpu([&](auto cpu) {
        Subgraphs subgraphs(graph, whole);
        BitMatrix around;
        PlainWalk plain;
        Trail trail(&findings, clock);
        for (int i = 0; i < count; ++i) {
            const int anchor = anchors[i], degree = std::min(graph.degree(anchor), MAX_NEIGHBOURS);
            subgraphs.cut<decltype(cpu)>(graph.begin(anchor), degree, padded_words(degree), around);
            trail.spend(200 + degree * (whole.size ? 2 * whole.words : 60));
            Random random(seed << 32 | anchor);
            trail.begin(around, std::min(work, WORK_PER_PAIR * degree * degree), anchor);
            plain.run(around, trail, random);
            trail.finish();
        }
        return trail.work;
    });
}

// Colours a graph by taking one large independent set after another out of it.
inline void colour_by_independent_sets(const BitMatrix& graph, int64_t work, int* colours,
                                       Clock clock) {
    on_this_cpu([&](auto cpu) {
        BitMatrix apart = graph, rest;
        std::vector<Word> left(graph.words);
        fill_bits(left.data(), graph.words, graph.size);
        for (int v = 0; v < graph.size; ++v) {
            for (int w = 0; w < graph.words; ++w) apart.row(v)[w] ^= left[w];
            drop_bit(apart.row(v), v);
        }
        PlainWalk plain;
        Trail trail(nullptr, clock);
        Random random;
        for (int colour = 0, count = graph.size; count; ++colour, count -= trail.best_size) {
            rest.pack<decltype(cpu)>(apart, left.data(), graph.words, padded_words(count));
            trail.begin(rest, work);
            plain.run(rest, trail, random);
            for_each_bit(trail.best.data(), rest.words, [&](int v) {
                colours[rest.labels[v]] = colour;
                drop_bit(left.data(), rest.labels[v]);
            });
        }
    });
}
