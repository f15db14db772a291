// Reduces and splits a graph for one heaviest independent set, and puts the parts' sets together.
#pragma once
#include "reductions/keep_heaviest.hpp"
#include "reductions/keep_one.hpp"
#include "solvers/builtin/independent/elimination.hpp"

// A component that needs a search, as a graph of its own.
struct Part {
    Vertices vertices, indices;
    std::vector<int64_t> indptr{0};

    Part() = default;
    Part(Conflicts& graph, Span span, Vertices& place) : vertices(span.begin(), span.end()) {
        std::sort(vertices.begin(), vertices.end());
        for (int i = 0; i < span.size(); ++i) place[vertices[i]] = i;
        for (int v : vertices) {
            graph.for_near(v, [&](int u) { indices.push_back(place[u]); });
            const auto row = indices.begin() + indptr.back();
            if (!std::is_sorted(row, indices.end())) std::sort(row, indices.end());
            indptr.push_back(indices.size());
        }
    }
};

class Kernel {
public:
    std::vector<Part> parts;

    Kernel(Csr csr, Clock clock, int effort, const Weight* weights)
        : graph(csr, clock, weights), steps(graph) {
        if (weights) {
            KeepHeaviest(graph, steps, KeepHeaviest::ONE_ADDING_EDGES).reduce_fully(graph.all());
        } else {
            // A change can let a rule apply far from it, so look everywhere until nothing happens.
            KeepOne rules(graph, steps);
            for (size_t age = SIZE_MAX; std::exchange(age, graph.age()) != graph.age();) {
                graph.touch(graph.all());
                rules.reduce(graph.all());
            }
        }
        OneByElimination elimination(graph);
        Vertices place(graph.n);
        for (Span part : graph.split(graph.all()))
            if (!elimination.append(&Elimination::solve, part, effort, solved))
                parts.emplace_back(graph, part, place);
    }

    Weight settled() const { return steps.gain() + graph.weigh(solved); }
    const Weight* weights() const { return graph.weight.data(); }  // as the rules have left them

    Vertices lift(Vertices set) {
        set.insert(set.end(), solved.begin(), solved.end());
        steps.lift(set, 0);
        return set;
    }

private:
    Conflicts graph;
    Steps steps;
    Vertices solved;
};
