// In the style of RMC (Lu, Yu, Wei and Zhang): bisects on the clique size, and looks for each size
// around a random sample of edges.
#pragma once
#include <cmath>

#include "native/clock.hpp"
#include "native/random.hpp"
#include "native/subgraphs.hpp"

class Rmc {
public:
    std::vector<int> best;

    Rmc(Csr graph, Clock clock)
        : graph(graph), clock(clock), whole(matrix_if_dense(graph)), subgraphs(graph, whole) {}

    // Seeks a clique of more than `lower` and at most `upper` vertices. `lower` >= 2.
    void improve(int lower, int upper) {
        while (lower < upper) {
            const int target = upper - lower > LAST_STEPS ? (lower + upper + 1) / 2 : lower + 1;
            if (find(target)) best = clique, lower = target;
            else upper = target - 1;
        }
    }

private:
    using Set = std::vector<Word>;
    static constexpr int LAST_STEPS = 3;
    static constexpr double CERTAINTY = 2;  // a clique is missed with probability n^-CERTAINTY

    Csr graph;
    Clock clock;
    BitMatrix whole, around;
    Subgraphs subgraphs;
    Random random;
    std::vector<int> clique, common;

    bool find(int target) {
        const double share = 2 * CERTAINTY * std::log(graph.n) / (target * (target - 1.0));
        for (int v = 0; v < graph.n; ++v)
            for (auto u = graph.begin(v); u != graph.end(v) && *u < v; ++u) {
                clock.spend(1);
                if (std::min(graph.degree(v), graph.degree(*u)) < target - 1) continue;
                if (random.uniform() < share && find_around(*u, v, target - 2)) return true;
            }
        return false;
    }

    bool find_around(int u, int v, int need) {
        clock.spend(graph.degree(u) + graph.degree(v));
        common.clear();
        std::set_intersection(graph.begin(u), graph.end(u), graph.begin(v), graph.end(v),
                              std::back_inserter(common));
        const int size = int(common.size());
        if (size < need) return false;
        clique = {u, v};
        Set alive(words_for(size));
        fill_bits(alive.data(), words_for(size), size);
        on_this_cpu([&](auto cpu) {
            subgraphs.cut<decltype(cpu)>(common.data(), size, words_for(size), around);
            do clock.spend(int64_t(size) * size * around.words);
            while (drop_by_core(alive, need) || drop_by_truss(alive, need));
        });
        return search(alive, need);
    }

    bool drop_by_core(Set& alive, int need) {
        bool dropped = false;
        for_each_bit(alive.data(), around.words, [&](int v) {
            for (int w = 0; w < around.words; ++w) around.row(v)[w] &= alive[w];
            if (count_bits(around.row(v), around.words) >= need - 1) return;
            drop_bit(alive.data(), v);
            dropped = true;
        });
        return dropped;
    }

    bool drop_by_truss(const Set& alive, int need) {
        bool dropped = false;
        for_each_bit(alive.data(), around.words, [&](int v) {
            for_each_bit(around.row(v), around.words, [&](int u) {
                if (u > v || count_common(around.row(u), around.row(v), around.words) >= need - 2)
                    return;
                drop_bit(around.row(u), v);
                drop_bit(around.row(v), u);
                dropped = true;
            });
        });
        return dropped;
    }

    // Branches on the vertices that `need` - 1 greedy colours leave over.
    bool search(Set candidates, int need) {
        if (!need) return true;
        const int words = around.words;
        Set left = candidates, open;
        for (int colour = 1; colour < need; ++colour) {
            open = left;
            for (int w = 0; w < words; ++w)
                while (open[w]) {
                    const int v = 64 * w + lowest_bit(open[w]);
                    drop_bit(left.data(), v);
                    drop_bit(open.data(), v);
                    for (int later = w; later < words; ++later)
                        open[later] &= ~around.row(v)[later];
                }
        }
        for (int v = around.size - 1; v >= 0; --v) {
            if (!has_bit(left.data(), v)) continue;
            clock.spend(int64_t(around.size) * words);
            drop_bit(candidates.data(), v);
            open = candidates;
            for (int w = 0; w < words; ++w) open[w] &= around.row(v)[w];
            clique.push_back(around.labels[v]);
            if (search(open, need - 1)) return true;
            clique.pop_back();
        }
        return false;
    }
};
