// A maximum flow and its cut, by Dinic's method.
#pragma once
#include <algorithm>
#include <vector>

#include "native/clock.hpp"

class Flow {
public:
    static constexpr int64_t UNLIMITED = INT64_MAX;

    const int source, sink;  // they come after the given nodes

    Flow(int nodes, Clock& clock)
        : source(nodes), sink(nodes + 1), clock(clock), first(nodes + 2, -1) {}

    void add(int tail, int head, int64_t capacity) {
        arcs.push_back({head, first[tail], capacity}), first[tail] = int(arcs.size()) - 1;
        arcs.push_back({tail, first[head], 0}), first[head] = int(arcs.size()) - 1;
    }

    // False as soon as more than `most` flows.
    bool maximise(int64_t most = UNLIMITED) {
        while (most >= 0 && find_levels()) most -= saturate();
        return most >= 0;
    }

    // Afterwards: whether every minimum cut leaves the node with the source.
    bool reaches(int node) const { return level[node] >= 0; }

private:
    struct Arc {
        int head, next;  // arc i ^ 1 runs against arc i
        int64_t room;
    };

    Clock& clock;
    std::vector<Arc> arcs;
    std::vector<int> first, level, queue;

    bool find_levels() {
        level.assign(first.size(), -1);
        level[source] = 0;
        queue.assign(1, source);
        for (size_t i = 0; i < queue.size(); ++i)
            for (int a = first[queue[i]]; a >= 0; a = arcs[a].next) {
                clock.spend(2);
                if (const int head = arcs[a].head; arcs[a].room && level[head] < 0) {
                    level[head] = level[queue[i]] + 1;
                    if (head != sink) queue.push_back(head);
                }
            }
        return reaches(sink);
    }

    // The sink is entered from every level, which saves most rounds.
    int64_t saturate() {
        std::vector<int> untried = first, path;
        int64_t total = 0;
        while (true) {
            clock.spend(2);
            const int node = path.empty() ? source : arcs[path.back()].head;
            if (node == sink) {
                int64_t more = UNLIMITED;
                for (int a : path) more = std::min(more, arcs[a].room);
                for (int a : path) arcs[a].room -= more, arcs[a ^ 1].room += more;
                total += more;
                path.erase(std::find_if(path.begin(), path.end(), [&](int a) { return !arcs[a].room; }),
                           path.end());
            } else if (int& a = untried[node]; a < 0) {
                if (node == source) return total;
                level[node] = -1, path.pop_back();
            } else if (arcs[a].room && (arcs[a].head == sink || level[arcs[a].head] > level[node])) {
                path.push_back(a);
            } else {
                a = arcs[a].next;
            }
        }
    }
};
