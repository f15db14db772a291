// Rules for independent sets with positive weights. They keep every heaviest set.
#pragma once
#include "reductions/conflicts.hpp"

// Calls `take` for each vertex that is in all of them. The sum of all weights must fit.
template <class Take>
void keep_heaviest(Conflicts& graph, const int64_t* weights, Take take) {
    constexpr int MAX_DEGREE = 64;  // a vertex with more neighbours rarely outweighs them
    Worklist waiting(graph.n);
    for (int v = 0; v < graph.n; ++v) waiting.push(v);
    while (!waiting.empty()) {
        const int v = waiting.pop();
        if (!graph.alive[v] || graph.degree[v] > MAX_DEGREE) continue;
        const Vertices near = graph.near(v);
        // Whether v gains by replacing all its neighbours that can be in a set with u, or in any.
        auto outweighs = [&](int u) {
            int64_t lost = 0;
            for (int w : near)
                if ((u < 0 || !graph.adjacent(u, w)) && (lost += weights[w]) >= weights[v]) return false;
            return true;
        };
        if (outweighs(-1)) {
            take(v);
            graph.remove_with_neighbours(v);
        } else if (const auto u = std::find_if(near.begin(), near.end(), outweighs); u != near.end()) {
            graph.remove(*u);
        }
        for (int u : graph.touched) waiting.push(u);
        graph.touched.clear();
    }
}
