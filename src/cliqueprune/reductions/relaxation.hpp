// The linear relaxation of the independent set problem, as a largest matching between two copies
// of the vertices (Nemhauser and Trotter, 1975). The matching is kept and repaired.
#pragma once
#include "reductions/conflicts.hpp"

class Relaxation {
public:
    explicit Relaxation(Conflicts& graph)
        : graph(graph), next(graph.n, -1), previous(graph.n, -1), root(graph.n), parent(graph.n),
          seen(graph.n) {}

    // The vertices that are 1 in every optimum of the relaxation. Every maximum independent set
    // holds them (Hammer, Hansen and Simeone, 1982). If there are none, the matching is perfect.
    Vertices certain(Span part) {
        for (int v : part) previous[v] = -1;
        for (int v : part) {
            int& u = next[v];
            if (u >= 0 && graph.alive[u] && previous[u] < 0 && graph.adjacent(v, u)) previous[u] = v;
            else u = -1;
        }
        Vertices reached;
        while (augment(part, reached)) {}
        return reached;
    }

    // Needs a perfect matching. Calls `take` on independent sets whose neighbours are matched
    // into them: some maximum independent set holds such a crown. Each is a strong component of
    // the alternating paths, and Tarjan's method meets those with no way out first.
    template <class Take>
    void for_each_crown(Span part, Take take) {
        for (const Vertices& component : strong_components(part)) {
            seen.clear();
            for (int v : component) seen.add(v);
            auto spoils = [&](int v) {
                return !graph.alive[v] || graph.any_near(v, [&](int u) {
                    return seen.has(u) || !seen.has(previous[u]);
                });
            };
            if (std::none_of(component.begin(), component.end(), spoils))
                for (int v : component) take(v);
        }
    }

    // Needs a perfect matching. It covers the part by cycles, and an odd one rounds its half down.
    int bound(Span part) {
        int total = 0;
        seen.clear();
        for (int start : part) {
            int length = 0;
            for (int v = start; seen.add(v); v = next[v]) ++length;
            total += length / 2;
        }
        return total;
    }

private:
    Conflicts& graph;
    Vertices next, previous;  // v's first copy is matched with the second copy of next[v]
    Vertices root, parent;
    Marks seen;

    // Grows a tree of alternating paths from each unmatched vertex, and flips one path in each.
    bool augment(Span part, Vertices& reached) {
        reached.clear();
        seen.clear();
        for (int v : part)
            if (next[v] < 0) reached.push_back(root[v] = v);
        graph.spend(part.size());
        bool grown = false;
        for (size_t i = 0; i < reached.size(); ++i) {
            const int v = reached[i];
            if (next[root[v]] >= 0) continue;
            grown |= graph.any_near(v, [&](int u) {
                if (previous[u] < 0) return flip(v, u), true;
                if (const int w = previous[u]; seen.add(u))
                    reached.push_back(w), root[w] = root[v], parent[w] = v;
                return false;
            });
        }
        return grown;
    }

    void flip(int v, int u) {
        for (; u >= 0; v = parent[v]) {
            seen.add(u);
            previous[u] = v;
            std::swap(next[v], u);
        }
    }

    std::vector<Vertices> strong_components(Span part) {
        Vertices &number = root, &lowest = parent;
        Vertices open, calls;  // v enters a vertex, and ~v leaves it
        std::vector<Vertices> components;
        int count = 0;
        seen.clear();
        for (calls.assign(part.begin(), part.end()); !calls.empty();) {
            int v = calls.back();
            calls.pop_back();
            if (v >= 0) {
                if (!seen.add(v)) continue;
                number[v] = lowest[v] = count++;
                open.push_back(v), calls.push_back(~v);
                graph.for_near(v, [&](int u) {
                    if (!seen.has(previous[u])) calls.push_back(previous[u]);
                });
                continue;
            }
            v = ~v;
            graph.for_near(v, [&](int u) { lowest[v] = std::min(lowest[v], lowest[previous[u]]); });
            if (lowest[v] < number[v]) continue;
            const auto first = std::find(open.rbegin(), open.rend(), v).base() - 1;
            for (int u : components.emplace_back(first, open.end())) lowest[u] = INT32_MAX;
            open.erase(first, open.end());
        }
        return components;
    }
};
