// FMC (Pattabiraman et al.): prunes by degree alone, with no colouring and no reordering.
#pragma once
#include <algorithm>
#include <vector>

#include "native/csr.hpp"
#include "native/clock.hpp"

class Fmc {
public:
    using Vertices = std::vector<int>;

    Vertices best;

    Fmc(Csr graph, Clock clock) : graph(graph), clock(clock) {}

    void exact() {
        for (int v = graph.n - 1; v >= 0; --v) {
            if (!has_degree(v)) continue;
            clique.assign(1, v);
            branch(candidates_of(v, v));
        }
    }

    // Grows one clique from each vertex, by the last candidate or by that of largest degree.
    void heuristic(bool by_degree) {
        for (int v = 0; v < graph.n; ++v) {
            if (!has_degree(v)) continue;
            clique.assign(1, v);
            for (Vertices left = candidates_of(v, graph.n); !left.empty();) {
                clique.push_back(by_degree ? largest_degree(left) : left.back());
                left = adjacent_to(clique.back(), left);
            }
            if (clique.size() > best.size()) best = clique;
        }
    }

private:
    Csr graph;
    Clock clock;
    Vertices clique;

    bool has_degree(int v) const { return graph.degree(v) >= int(best.size()); }

    int largest_degree(const Vertices& vertices) const {
        return *std::max_element(vertices.rbegin(), vertices.rend(),
                                 [&](int u, int v) { return graph.degree(u) < graph.degree(v); });
    }

    Vertices candidates_of(int v, int below) const {
        Vertices candidates;
        for (auto u = graph.begin(v); u != graph.end(v) && *u < below; ++u)
            if (has_degree(*u)) candidates.push_back(*u);
        return candidates;
    }

    Vertices adjacent_to(int v, const Vertices& vertices) {
        if (!best.empty()) clock.spend(graph.degree(v) + int64_t(vertices.size()));
        Vertices common;
        common.reserve(vertices.size());
        std::set_intersection(vertices.begin(), vertices.end(), graph.begin(v), graph.end(v),
                              std::back_inserter(common));
        return common;
    }

    void branch(Vertices candidates) {
        if (clique.size() > best.size()) best = clique;
        while (!candidates.empty() && clique.size() + candidates.size() > best.size()) {
            clique.push_back(candidates.back());
            candidates.pop_back();
            branch(adjacent_to(clique.back(), candidates));
            clique.pop_back();
        }
    }
};
