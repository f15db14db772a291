// What a search for heaviest cliques starts from: bounds, and a heavy clique.
#pragma once
#include "native/clock.hpp"
#include "native/random.hpp"
#include "native/subgraphs.hpp"
#include "solvers/builtin/weighted/weights.hpp"

// A vertex, and the heaviest neighbour of each colour: among all, or the lower-numbered ones.
inline void colour_bounds(Csr graph, const Weight* weights, const int* colours, bool earlier_only,
                          Weight* bounds, Clock clock) {
    std::vector<Weight> heaviest(graph.n);
    std::vector<int> seen;
    for (int v = 0; v < graph.n; ++v) {
        for (auto u = graph.begin(v); u != graph.end(v) && !(earlier_only && *u > v); ++u) {
            Weight& most = heaviest[colours[*u]];
            if (!most) seen.push_back(colours[*u]);
            most = std::max(most, weights[*u]);
        }
        bounds[v] = weights[v];
        for (int colour : seen) bounds[v] = capped_sum(heaviest[colour], bounds[v]), heaviest[colour] = 0;
        seen.clear();
        clock.spend(graph.degree(v) + 1);
    }
}

// A tabu search whose one move adds a vertex and drops those not adjacent to it. It keeps its best
// in `best`, even if the clock stops it. Sums are only compared, so doubles will do.
inline void push_vertices(Csr graph, const Weight* weights, int moves, std::vector<int>& best,
                          Clock clock) {
    constexpr int MOVES_PER_START = 250, TENURE = 7, INSIDE = INT32_MAX;
    const BitMatrix apart = as_matrix(graph, true);
    std::vector<double> gain(weights, weights + graph.n);
    std::vector<int> clique, free_from(graph.n);
    Random random;
    double weight = 0, most = 0;
    auto change = [&](int v, double by) {
        weight += by;
        for_each_bit(apart.row(v), apart.words, [&](int u) { gain[u] -= by; });
    };
    for (int move = 0; move < moves; ++move) {
        const bool restarts = move % MOVES_PER_START == 0;
        int v = random.below(graph.n);
        if (!restarts) {
            double largest = -1e300;
            for (int u = v, left = graph.n; left--; u = u + 1 < graph.n ? u + 1 : 0)
                if (gain[u] > largest && free_from[u] <= move) largest = gain[v = u];
        }
        auto leaves = [&](int u) {
            if (!restarts && u != v && !has_bit(apart.row(v), u)) return false;
            change(u, -double(weights[u]));
            free_from[u] = move + TENURE + random.below(TENURE);
            return true;
        };
        clique.erase(std::remove_if(clique.begin(), clique.end(), leaves), clique.end());
        clique.push_back(v);
        change(v, double(weights[v]));
        free_from[v] = INSIDE;
        if (weight > most) most = weight, best = clique;
        clock.spend(2 * graph.n);
    }
}
