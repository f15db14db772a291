// Branch and reduce: one maximum independent set of a sparse graph. Every node applies the rules
// again, and solves the components apart.
#pragma once
#include <functional>
#include <optional>

#include "reductions/keep_one.hpp"

// An independent set takes at most one vertex from each clique of a cover.
class CliqueCover {
public:
    explicit CliqueCover(Conflicts& graph) : graph(graph), clique_of(graph.n) {}

    int size(Span part) {
        order.assign(part.begin(), part.end());
        std::stable_sort(order.begin(), order.end(),
                         [&](int u, int v) { return graph.degree[u] < graph.degree[v]; });
        for (int v : order) clique_of[v] = 0;
        cliques.assign(1, {-1, -1, 0});  // of the vertices still to come
        for (int v : order) {
            int best = 0;
            graph.for_near(v, [&](int u) {
                Clique& clique = cliques[clique_of[u]];
                if (clique.visitor != v) clique.visitor = v, clique.met = 0;
                if (++clique.met == clique.size && clique.size > cliques[best].size)
                    best = clique_of[u];
            });
            if (!best) best = int(cliques.size()), cliques.push_back({0, -1, 0});
            ++cliques[clique_of[v] = best].size;
        }
        return int(cliques.size()) - 1;
    }

private:
    struct Clique {
        int size, visitor, met;
    };

    Conflicts& graph;
    Vertices clique_of, order;
    std::vector<Clique> cliques;
};

// Keeps a recursion within the stack.
struct Depth {
    struct Exceeded : std::bad_alloc {};
    static constexpr int LIMIT = 3000;

    int& depth;
    explicit Depth(int& depth) : depth(depth) {
        if (depth >= LIMIT) throw Exceeded();
        ++depth;
    }
    ~Depth() { --depth; }
};

class BranchAndReduce {
public:
    using Found = std::optional<Vertices>;

    std::function<void()> before_branch = [] {};
    int first_bound = INT32_MAX;  // of the outermost call

    explicit BranchAndReduce(Conflicts& graph)
        : graph(graph), rules(graph), cover(graph), seen(graph.n) {}

    // A set of more than `floor` vertices that is maximum or has `enough`, if there is one.
    Found larger(Span part, int floor, int enough) {
        const Depth guard(depth);
        const size_t age = graph.age();
        const int since = rules.gain();
        if (depth == 1) graph.touch(part);
        rules.reduce(part);
        const int gain = rules.gain() - since;
        const std::vector<Span> parts = graph.split(part);
        Vertices bounds;
        int hope = gain;  // what is found, and the bounds on the rest
        for (Span each : parts)
            hope += bounds.emplace_back(std::min(rules.relaxation.bound(each), cover.size(each)));
        if (depth == 1) first_bound = hope;

        Found set = Vertices();
        for (size_t i = 0; i < parts.size() && hope > floor; ++i) {
            const int others = hope - bounds[i];
            const int most = i + 1 < parts.size() ? bounds[i] : std::min(bounds[i], enough - others);
            const Found found = branch(parts[i], floor - others, most);
            hope = found ? others + int(found->size()) : floor;
            if (found) set->insert(set->end(), found->begin(), found->end());
        }
        if (hope > floor) rules.lift(*set, since);
        else set.reset();
        rules.forget(since);
        graph.undo(age);
        return set;
    }

private:
    static constexpr int MAX_MIRRORED = 16;  // neighbours

    Conflicts& graph;
    KeepOne rules;
    CliqueCover cover;
    Marks seen;
    int depth = 0;

    Found branch(Span part, int floor, int enough) {
        before_branch();
        const size_t age = graph.age();
        const int v = graph.most_conflicted(part);
        for (int u : mirrors(v)) graph.remove(u);
        graph.remove(v);
        Found best = larger(part, floor, enough);
        graph.undo(age);
        if (best && (floor = int(best->size())) >= enough) return best;

        graph.remove_with_neighbours(v);
        if (Found with = larger(part, floor - 1, enough - 1)) (best = std::move(with))->push_back(v);
        graph.undo(age);
        return best;
    }

    // Unless some maximum set holds v, each holds two of its neighbours. That rules out a vertex
    // which leaves only a clique of them (Fomin, Grandoni and Kratsch, 2009).
    Vertices mirrors(int v) {
        if (graph.degree[v] > MAX_MIRRORED) return {};
        const Vertices near = graph.near(v);
        Vertices found, left;
        seen.clear();
        seen.add(v);
        for (int u : near) seen.add(u);
        for (int u : near)
            graph.for_near(u, [&](int w) {
                if (!seen.add(w)) return;
                left.clear();
                for (int x : near)
                    if (!graph.adjacent(w, x)) left.push_back(x);
                if (rules.is_clique(left)) found.push_back(w);
            });
        return found;
    }
};
