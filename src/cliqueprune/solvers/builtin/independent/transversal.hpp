// Seeks an independent set with a vertex in every clique of a cover. Such a set is maximum, and
// if there is none, the cover's bound falls by 1.
#pragma once
#include "solvers/builtin/independent/clauses.hpp"
#include "solvers/builtin/independent/cover.hpp"

class Transversal {
public:
    Transversal(Conflicts& graph, const CliqueCover& cover)
        : cliques(cover.size()), literals(graph.n, -1), clauses(name_vertices(graph, cover), graph.clock) {
        for (const Vertices& clique : cliques) {
            std::vector<Clauses::Literal> some;
            for (int v : clique) {
                some.push_back(literals[v]);
                // Two of a clique may hold at once, as either will do.
                graph.for_near(v, [&](int u) {
                    if (u < v && cover.clique_of[u] != cover.clique_of[v])
                        clauses.add({literals[u] ^ 1, literals[v] ^ 1});
                });
            }
            clauses.add(std::move(some));
        }
    }

    int size() const { return int(cliques.size()); }
    Clauses::Outcome search(int64_t work) { return clauses.search(work); }

    Vertices found() const {
        Vertices set;
        auto holds = [&](int v) { return clauses.holds(literals[v]); };
        for (const Vertices& clique : cliques) set.push_back(*std::find_if(clique.begin(), clique.end(), holds));
        return set;
    }

private:
    std::vector<Vertices> cliques;
    std::vector<Clauses::Literal> literals;  // each says that its vertex may be taken
    Clauses clauses;

    // A clique of two needs only one variable. A vertex with just one neighbour outside its clique
    // needs none: it may be taken whenever that one is not. Returns the number of variables.
    int name_vertices(Conflicts& graph, const CliqueCover& cover) {
        for (int v = 0; v < graph.n; ++v) cliques[cover.clique_of[v] - 1].push_back(v);
        int variables = 0;
        for (const Vertices& clique : cliques)
            if (clique.size() == 2) literals[clique[0]] = 2 * variables, literals[clique[1]] = 2 * variables++ + 1;
        for (int v = 0; v < graph.n; ++v) {
            if (literals[v] >= 0) continue;
            if (graph.degree[v] == int(cliques[cover.clique_of[v] - 1].size()))
                graph.for_near(v, [&](int u) {
                    if (cover.clique_of[u] != cover.clique_of[v] && literals[u] >= 0) literals[v] = literals[u] ^ 1;
                });
            if (literals[v] < 0) literals[v] = 2 * variables++;
        }
        return variables;
    }
};
