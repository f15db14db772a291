// An independent set takes at most one vertex from each clique of a cover.
#pragma once
#include <tuple>

#include "native/random.hpp"
#include "reductions/conflicts.hpp"

class CliqueCover {
public:
    Vertices clique_of;  // numbered from 1

    explicit CliqueCover(Conflicts& graph) : clique_of(graph.n), graph(graph), near(graph.n) {}

    int size() const { return int(cliques.size()) - 1; }

    // Each vertex, by rising `key`, joins the largest clique that it can. Returns the bound.
    template <class Key>
    Weight by(Span part, Key key) {
        order.assign(part.begin(), part.end());
        std::stable_sort(order.begin(), order.end(), [&](int u, int v) { return key(u) < key(v); });
        for (int v : order) clique_of[v] = 0;
        cliques.assign(1, {-1, -1, 0, 0});  // of the vertices still to come
        for (int v : order) {
            int best = 0;
            graph.for_near(v, [&](int u) {
                Clique& clique = cliques[clique_of[u]];
                if (clique.visitor != v) clique.visitor = v, clique.met = 0;
                if (++clique.met == clique.size && clique.size > cliques[best].size)
                    best = clique_of[u];
            });
            if (!best) best = int(cliques.size()), cliques.push_back({0, -1, 0, 0});
            ++cliques[clique_of[v] = best].size;
            cliques[best].heaviest = std::max(cliques[best].heaviest, graph.weight[v]);
        }
        Weight total = 0;
        for (const Clique& clique : cliques) total += clique.heaviest;
        return total;
    }

    Weight by_degree(Span part) {
        return by(part, [&](int v) { return graph.degree[v]; });
    }

    // No vertex settles for an edge while it could still get a triangle.
    Weight by_triangles(Span part) {
        by_degree(part);
        Vertices turn(graph.n, graph.n);
        int turns = 0;
        for (int v : order) {
            if (turn[v] < graph.n) continue;
            near.clear();
            graph.for_near(v, [&](int u) { if (turn[u] == graph.n) near.add(u); });
            std::tuple<int, int, int> best{INT32_MAX, -1, -1};  // the fewest neighbours
            graph.for_near(v, [&](int u) {
                if (near.has(u) && graph.degree[u] <= MAX_DEGREE)
                    graph.for_near(u, [&](int w) {
                        if (near.has(w)) best = std::min(best, {graph.degree[u] + graph.degree[w], u, w});
                    });
            });
            if (const auto [degrees, u, w] = best; u >= 0) turn[v] = turn[u] = turn[w] = turns++;
        }
        return by(part, [&](int v) { return std::pair(turn[v], graph.degree[v]); });
    }

    // Taken clique by clique, the vertices never need more cliques than before (Culberson, 1992).
    Weight again(Span part) {
        std::vector<uint64_t> keys(cliques.size());
        for (uint64_t& key : keys) key = random.next();
        return by(part, [&](int v) { return keys[clique_of[v]]; });
    }

private:
    static constexpr int MAX_DEGREE = 64;

    struct Clique {
        int size, visitor, met;
        Weight heaviest;
    };

    Conflicts& graph;
    Vertices order;
    std::vector<Clique> cliques;
    Marks near;
    Random random;
};
