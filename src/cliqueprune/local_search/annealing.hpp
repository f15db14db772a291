// Simulated annealing for a heavy independent set of a sparse graph, in linear memory.
#pragma once
#include <cmath>
#include <mutex>
#include <vector>

#include "native/clock.hpp"
#include "native/csr.hpp"
#include "native/random.hpp"

// The best set so far, which threads may share.
class BestSet {
public:
    const Csr graph;
    const std::vector<int64_t> weights;

    BestSet(Csr graph, std::vector<int64_t> weights)
        : graph(graph), weights(std::move(weights)), chosen(graph.n) {}

    int64_t weight() const {
        const std::lock_guard lock(mutex);
        return total;
    }

    std::vector<int> vertices() const {
        const std::lock_guard lock(mutex);
        std::vector<int> set;
        for (int v = 0; v < graph.n; ++v)
            if (chosen[v]) set.push_back(v);
        return set;
    }

    // The vertices in which two sets differ fall into regions that no edge joins. Each region
    // goes to the set that is heavier there, so a large graph keeps what any search did well.
    void merge(std::vector<char> other) {
        const std::lock_guard lock(mutex);
        std::vector<int> region;
        auto enter = [&](int v) {
            if (other[v] != chosen[v]) other[v] = chosen[v], region.push_back(v);
        };
        for (int start = 0; start < graph.n; ++start) {
            region.clear();
            enter(start);
            int64_t gain = 0;
            for (size_t i = 0; i < region.size(); ++i) {
                const int v = region[i];
                gain += chosen[v] ? -weights[v] : weights[v];
                for (auto u = graph.begin(v); u != graph.end(v); ++u) enter(*u);
            }
            if (gain < 0) continue;
            total += gain;
            for (int v : region) other[v] = chosen[v] = !chosen[v];
        }
    }

    void merge(const std::vector<int>& set) {
        std::vector<char> other(graph.n);
        for (int v : set) other[v] = true;
        merge(std::move(other));
    }

private:
    mutable std::mutex mutex;
    std::vector<char> chosen;
    int64_t total = 0;
};

class Annealing {
public:
    Annealing(BestSet& best, bool weighted, uint64_t seed, Clock clock)
        : best(best), graph(best.graph), hot(weighted ? HOT_WITH_WEIGHTS : HOT),
          cold(weighted ? COLD_WITH_WEIGHTS : COLD), clock(clock),
          random(seed), chosen(graph.n), gains(best.weights) {}

    // Cools once, offering each vertex `sweeps` times to push its neighbours out. It ends early
    // once the best set weighs `enough`.
    template <class Enough>
    void run(int64_t sweeps, Enough enough) {
        const int64_t merge_every = std::min<int64_t>(sweeps / 8 + 1, 32);
        for (int64_t sweep = 1; sweep <= sweeps; ++sweep) {
            const double share = hot * std::pow(cold / hot, double(sweep) / double(sweeps));
            offer_all(float(share * double(weight) / std::max(size, 1)));
            if (weight >= enough() || (sweeps - sweep) % merge_every == 0) {
                offer_all(0), offer_all(0);
                best.merge(chosen);
                if (best.weight() >= enough()) return;
            }
        }
    }

private:
    // Temperatures, as shares of a chosen vertex's mean weight.
    static constexpr double HOT = 0.22, COLD = 0.11, HOT_WITH_WEIGHTS = 0.35, COLD_WITH_WEIGHTS = 0.08;
    static constexpr int DRAWS = 1 << 14;
    // The exponential distribution, falling.
    static inline const std::vector<float> tolerances = [] {
        std::vector<float> draws;
        for (int i = 0; i < DRAWS; ++i) draws.push_back(float(-std::log((i + 0.5) / DRAWS)));
        return draws;
    }();

    BestSet& best;
    const Csr graph;
    const double hot, cold;
    Clock clock;
    Random random;
    std::vector<char> chosen;
    std::vector<int64_t> gains;  // a vertex's weight less that of its chosen neighbours
    int64_t weight = 0;
    int size = 0;

    void offer_all(float heat) {
        const float most = heat * tolerances[0];
        clock.spend(2 * int64_t(graph.n));
        for (int v = 0; v < graph.n; ++v) {
            const float loss = -float(gains[v]);
            if (chosen[v] | (loss > most)) continue;
            const uint64_t draw = random.next();
            // Were every even trade made, the next vertex would just undo it.
            if (loss <= heat * tolerances[draw % DRAWS] && (loss < 0 || draw >> 63)) force(v);
        }
    }

    void force(int v) {
        for (auto u = graph.begin(v); gains[v] < best.weights[v]; ++u)
            if (chosen[*u]) change(*u, -1);
        change(v, 1);
    }

    void change(int v, int step) {
        clock.spend(8 + graph.degree(v));
        const int64_t more = step * best.weights[v];
        chosen[v] = step > 0;
        size += step, weight += more;
        for (auto u = graph.begin(v), end = graph.end(v); u != end; ++u) gains[*u] -= more;
    }
};
