// Seeks an independent set with a vertex in every clique of a cover. Such a set is maximum, and
// if there is none, the cover's bound falls by 1. It takes a graph before any folding, which would
// dissolve the small cliques that make few variables.
#pragma once
#include <optional>

#include "solvers/builtin/independent/clauses.hpp"
#include "solvers/builtin/independent/cover.hpp"
#include "solvers/builtin/independent/resolution.hpp"

class Transversal {
public:
    Vertices found;
    int upper_bound;

    Transversal(Csr csr, Clock clock) : graph(csr, clock, nullptr), cover(graph) {
        upper_bound = int(cover.by_triangles(graph.all()));
        for (int idle = 0, round = 0; idle < 2 + 4 * (round - idle) && round < MAX_ROUNDS; ++round) {
            const int before = std::exchange(upper_bound, int(cover.again(graph.all())));
            idle = upper_bound < before ? 0 : idle + 1;
        }
    }

    // False once it has ended.
    bool search(int64_t work) {
        if (!clauses) write_clauses();
        const Clauses::Outcome outcome = clauses->search(work);
        if (outcome == Clauses::REFUTED) upper_bound = cover.size() - 1;
        if (outcome == Clauses::SATISFIED && found.empty()) read_set();
        return outcome == Clauses::OPEN;
    }

private:
    static constexpr int MAX_ROUNDS = 24;

    Conflicts graph;
    CliqueCover cover;
    std::vector<Vertices> cliques;
    int variables = 0;
    std::vector<Clauses::Literal> literals;  // each says that its vertex may be taken
    std::optional<Resolution> formula;
    std::optional<Clauses> clauses;

    void write_clauses() {
        name_vertices();
        formula.emplace(variables, graph.clock);
        for (const Vertices& clique : cliques) {
            std::vector<Clauses::Literal> some;
            for (int v : clique) {
                some.push_back(literals[v]);
                // Two of a clique may hold at once, as either will do.
                graph.for_near(v, [&](int u) {
                    if (u < v && cover.clique_of[u] != cover.clique_of[v])
                        formula->add({literals[u] ^ 1, literals[v] ^ 1});
                });
            }
            formula->add(std::move(some));
        }
        formula->simplify();
        clauses.emplace(variables, graph.clock);
        for (const Resolution::Clause& clause : formula->clauses)
            if (!clause.empty()) clauses->add(clause);
    }

    void read_set() {
        std::vector<char> is_true(variables);
        for (int x = 0; x < variables; ++x) is_true[x] = clauses->holds(2 * x);
        formula->complete(is_true);
        auto holds = [&](int v) { return is_true[literals[v] / 2] != (literals[v] & 1); };
        for (const Vertices& clique : cliques) found.push_back(*std::find_if(clique.begin(), clique.end(), holds));
    }

    // A clique of two needs only one variable. A vertex with just one neighbour outside its clique
    // needs none: it may be taken whenever that one is not.
    void name_vertices() {
        cliques.resize(cover.size()), literals.assign(graph.n, -1);
        for (int v = 0; v < graph.n; ++v) cliques[cover.clique_of[v] - 1].push_back(v);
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
    }
};
