// Reduces and splits a graph for one maximum independent set, and puts the parts' sets together.
#pragma once
#include <numeric>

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

    Kernel(Csr csr, Clock clock, int effort) : graph(csr, clock), rules(graph) {
        // A change can let a rule apply far from it, so look everywhere until nothing happens.
        for (size_t age = SIZE_MAX; std::exchange(age, graph.age()) != graph.age();) {
            graph.touch(graph.all());
            rules.reduce(graph.all());
        }
        Diagram diagram(graph.n);
        Elimination elimination(graph, diagram);
        Vertices itself(graph.n), place(graph.n);
        std::iota(itself.begin(), itself.end(), 0);
        for (Span part : graph.split(graph.all())) {
            const auto family = elimination.solve(part, itself, effort);
            if (family) diagram.append_set(*family, 0, solved);
            else parts.emplace_back(graph, part, place);
            diagram.nodes.resize(graph.n + 1);
        }
    }

    int settled() const { return rules.gain() + int(solved.size()); }

    Vertices lift(Vertices set) {
        set.insert(set.end(), solved.begin(), solved.end());
        rules.lift(set, 0);
        return set;
    }

private:
    Conflicts graph;
    KeepOne rules;
    Vertices solved;
};
