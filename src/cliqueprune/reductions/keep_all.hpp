// Rules without weights that keep every maximum independent set, and so are safe for counting.
#pragma once
#include "reductions/relaxation.hpp"

class KeepAll {
public:
    explicit KeepAll(Conflicts& graph)
        : graph(graph), relaxation(graph), waiting(graph.n), closed(graph.n) {}

    // Calls take(v) for a vertex that every maximum set holds, and merge(v, twin) where `twin`,
    // which goes, can stand in for v in any set.
    template <class Take, class Merge>
    void reduce(Span part, Take take, Merge merge) {
        part = graph.left_of(part);
        graph.touch(part);
        do {
            while (refill()) look_around(waiting.pop(), merge);
            part = graph.left_of(part);
            for (int v : relaxation.certain(part)) take(v), graph.remove_with_neighbours(v);
        } while (!graph.touched.empty());
    }

private:
    Conflicts& graph;
    Relaxation relaxation;
    Worklist waiting;
    Marks closed;
    Vertices inner;

    bool refill() {
        for (int v : graph.touched) waiting.push(v);
        graph.touched.clear();
        return !waiting.empty();
    }

    // A neighbour with no neighbours beyond v's could replace v. If two could at once, no maximum
    // set holds v.
    template <class Merge>
    void look_around(int v, Merge merge) {
        if (!graph.alive[v]) return;
        closed.clear();
        closed.add(v);
        graph.for_near(v, [&](int u) { closed.add(u); });
        inner.clear();
        const bool outdone = graph.any_near(v, [&](int u) {
            if (graph.degree[u] > graph.degree[v] ||
                graph.any_near(u, [&](int w) { return !closed.has(w); }))
                return false;
            if (graph.degree[u] == graph.degree[v]) return merge(v, u), graph.remove(u), false;
            inner.push_back(u);
            return std::any_of(inner.begin(), inner.end() - 1,
                               [&](int w) { return !graph.adjacent(u, w); });
        });
        if (outdone) graph.remove(v);
    }
};
