// Simulated annealing for a large independent set of a sparse graph, in linear memory.
#pragma once
#include <cmath>
#include <vector>

#include "native/clock.hpp"
#include "native/csr.hpp"
#include "native/random.hpp"

class Annealing {
public:
    int best_size = 0;
    std::vector<char> best;

    Annealing(Csr graph, Clock clock)
        : best(graph.n), graph(graph), clock(clock), chosen(graph.n), blockers(graph.n) {}

    // Cools once, offering each vertex `sweeps` times. One with at most one chosen neighbour always
    // gets in, and one with two ever more seldom.
    void run(int64_t sweeps) {
        for (int64_t sweep = 0; sweep < sweeps; ++sweep) {
            const double chance = HOT * std::pow(COLD / HOT, (sweep + 1.0) / double(sweeps));
            clock.spend(2 * int64_t(graph.n));
            for (int offer = 0; offer < graph.n; ++offer) {
                const int v = random.below(graph.n);
                if (chosen[v] || blockers[v] > 2) continue;
                if (blockers[v] < 2 || random.uniform() < chance) force(v);
            }
            for (int v = 0; v < graph.n; ++v)
                if (!chosen[v] && !blockers[v]) change(v, 1);
            if (size > best_size) best_size = size, best = chosen;
        }
    }

private:
    static constexpr double HOT = 0.02, COLD = 0.0005;

    Csr graph;
    Clock clock;
    Random random;
    std::vector<char> chosen;
    std::vector<int> blockers;
    int size = 0;

    void force(int v) {
        for (auto u = graph.begin(v); blockers[v]; ++u)
            if (chosen[*u]) change(*u, -1);
        change(v, 1);
    }

    void change(int v, int step) {
        clock.spend(8 + graph.degree(v));
        chosen[v] = step > 0;
        size += step;
        for (auto u = graph.begin(v); u != graph.end(v); ++u) blockers[*u] += step;
    }
};
