// What the rules have settled, so that a set of the reduced graph can be completed.
#pragma once
#include "reductions/conflicts.hpp"

class Steps {
public:
    explicit Steps(Conflicts& graph) : graph(graph), marks(graph.n) {}

    size_t size() const { return steps.size(); }
    Weight gain() const { return steps.empty() ? 0 : steps.back().gain; }
    void forget(size_t since) { steps.resize(since); }

    // A set gets `gain` heavier by v; or, if it holds one of the `blockers`, by `outlet` if any.
    void add(Weight gain, int v, int outlet, Vertices blockers) {
        steps.push_back({this->gain() + gain, v, outlet, std::move(blockers)});
    }

    void take(int v) {
        add(graph.weight[v], v, -1, {});
        graph.remove_with_neighbours(v);
    }

    // Turns a set of the reduced graph into one of the graph as it was at `since` steps.
    void lift(Vertices& set, size_t since) {
        marks.clear();
        for (int v : set) marks.add(v);
        for (size_t i = size(); i-- > since;) {
            const auto& [gain, v, outlet, blockers] = steps[i];
            auto chosen = [&](int u) { return marks.has(u); };
            const int added = std::any_of(blockers.begin(), blockers.end(), chosen) ? outlet : v;
            if (added >= 0 && marks.add(added)) set.push_back(added);
        }
    }

private:
    struct Step {
        Weight gain;  // with those before
        int v, outlet;
        Vertices blockers;
    };

    Conflicts& graph;
    std::vector<Step> steps;
    Marks marks;
};
