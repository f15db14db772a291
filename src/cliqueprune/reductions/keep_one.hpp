// Rules without weights that keep at least one maximum independent set. They are unsafe for counting.
#pragma once
#include "reductions/relaxation.hpp"
#include "reductions/steps.hpp"

class KeepOne {
public:
    Relaxation relaxation;

    KeepOne(Conflicts& graph, Steps& steps)
        : relaxation(graph), graph(graph), steps(steps), low(graph.n), high(graph.n),
          marks(graph.n), parents(graph.n) {}

    // Tries the local rules on the touched vertices. Afterwards the relaxation's matching is perfect.
    void reduce(Span part) {
        for (size_t age = SIZE_MAX; age != graph.age();) {
            apply_local_rules();
            age = graph.age();
            part = graph.left_of(part);
            for (int v : relaxation.certain(part)) steps.take(v);
            if (age == graph.age()) relaxation.for_each_crown(part, [&](int v) { steps.take(v); });
        }
    }

    bool is_clique(const Vertices& vertices) { return missing_edge(vertices).first < 0; }

private:
    static constexpr int MAX_FUNNEL = 12, MAX_CONFINING = 24, SPARE_EDGES = 4;

    Conflicts& graph;
    Steps& steps;
    Worklist low, high;  // by degree: the rules are cheapest on the low
    Marks marks;
    Vertices parents, around;

    void apply_local_rules() {
        while (true) {
            for (int v : graph.touched)
                if (graph.alive[v]) (graph.degree[v] <= 2 ? low : high).push(v);
            graph.touched.clear();
            if (low.empty() && high.empty()) return;
            const int v = (low.empty() ? high : low).pop();
            if (!graph.alive[v] || (graph.degree[v] <= MAX_FUNNEL && take_or_fold(v))) continue;
            if (is_unconfined(v)) graph.remove(v);
        }
    }

    std::pair<int, int> missing_edge(const Vertices& vertices, int except = -1) {
        for (size_t i = 1; i < vertices.size(); ++i)
            for (size_t j = 0; j < i; ++j)
                if (const int u = vertices[i], w = vertices[j];
                    u != except && w != except && !graph.adjacent(u, w))
                    return {u, w};
        return {-1, -1};
    }

    bool take_or_fold(int v) {
        around.clear();
        graph.for_near(v, [&](int u) { around.push_back(u); });
        auto [u, w] = missing_edge(around);
        if (u < 0) return steps.take(v), true;
        if (graph.degree[u] > graph.degree[w]) std::swap(u, w);
        for (int outlet : {u, w})
            if (missing_edge(around, outlet).first < 0) return fold(v, outlet);
        return false;
    }

    // v's neighbours but `outlet` are a clique, so some maximum set holds v or the outlet. Both go,
    // and what would block the one comes into conflict with what would block the other.
    bool fold(int v, int outlet) {
        Vertices clique, common;
        for (int u : around)
            if (u != outlet) (graph.adjacent(u, outlet) ? common : clique).push_back(u);
        const int64_t beyond = graph.degree[outlet] - 1 - int64_t(common.size());
        if (beyond * int64_t(clique.size() - 1) > graph.degree[v] + SPARE_EDGES) return false;
        for (int u : common) graph.remove(u);
        graph.remove(v);
        const Vertices others = graph.near(outlet);
        graph.remove(outlet);
        for (int u : clique)
            for (int w : others)
                if (!graph.adjacent(u, w)) graph.join(u, w);
        steps.add(1, v, outlet, std::move(clique));
        return true;
    }

    // Supposes that every maximum set holds v, and follows what else they must hold, until some
    // neighbour could replace a vertex of theirs (Xiao and Nagamochi, 2013). This covers domination.
    bool is_unconfined(int v) {
        marks.clear();
        around.clear();
        for (int held = 0; v >= 0 && held < MAX_CONFINING; ++held) {
            marks.add(v);
            graph.for_near(v, [&](int u) {
                if (marks.add(u)) parents[u] = 0, around.push_back(u);
                ++parents[u];
            });
            v = -1;
            for (int u : around) {
                if (parents[u] != 1) continue;
                int outside = -1;
                const bool several = graph.any_near(u, [&](int w) {
                    return !marks.has(w) && std::exchange(outside, w) >= 0;
                });
                if (outside < 0) return true;
                if (!several) v = outside;
            }
        }
        return false;
    }
};
