// Branch and reduce: one heaviest independent set of a sparse graph. Every node applies the rules
// again, and solves the components apart. Weights change the rules, the bound and the choice.
#pragma once
#include <functional>
#include <optional>

#include "reductions/keep_heaviest.hpp"
#include "reductions/keep_one.hpp"
#include "solvers/builtin/independent/cover.hpp"
#include "solvers/builtin/independent/elimination.hpp"
#include "solvers/builtin/independent/prices.hpp"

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
    Weight first_bound = INT64_MAX;  // of the outermost call
    Prices* prices = nullptr;        // needed with weights

    // With weights, a node is eliminated if that takes at most `effort` entries for each vertex.
    BranchAndReduce(Conflicts& graph, int effort)
        : graph(graph), effort(effort), steps(graph), rules(graph, steps),
          weighted_rules(graph, steps, KeepHeaviest::ONE), cover(graph), seen(graph.n) {}

    // A set heavier than `floor` that is heaviest or weighs `enough`, if there is one.
    Found larger(Span part, Weight floor, Weight enough) {
        const Depth guard(depth);
        const size_t age = graph.age(), since = steps.size();
        const Weight before = steps.gain();
        if (depth == 1) graph.touch(part);
        graph.weighted ? weighted_rules.reduce() : rules.reduce(part);
        const std::vector<Span> parts = graph.split(part);
        std::vector<Weight> bounds;
        Weight hope = steps.gain() - before;  // what is found, and the bounds on the rest
        for (Span each : parts) hope += bounds.emplace_back(bound(each));
        if (depth == 1) first_bound = hope;

        Found set = Vertices();
        for (size_t i = 0; i < parts.size() && hope > floor; ++i) {
            const Weight others = hope - bounds[i];
            const Weight most = i + 1 < parts.size() ? bounds[i] : std::min(bounds[i], enough - others);
            before_branch();
            const Found found = graph.weighted ? branch_by_prices(parts[i], floor - others, most)
                                               : branch_by_degree(parts[i], floor - others, most);
            hope = found ? others + graph.weigh(*found) : floor;
            if (found) set->insert(set->end(), found->begin(), found->end());
        }
        if (hope > floor) steps.lift(*set, since);
        else set.reset();
        steps.forget(since);
        graph.undo(age);
        return set;
    }

private:
    static constexpr int MAX_MIRRORED = 16;  // neighbours

    Conflicts& graph;
    const int effort;
    std::optional<OneByElimination> tables;
    Steps steps;
    KeepOne rules;
    KeepHeaviest weighted_rules;
    CliqueCover cover;
    Marks seen;
    int depth = 0;

    Weight bound(Span part) {
        if (graph.weighted) return prices->bound(part);
        return std::min<Weight>(rules.relaxation.bound(part), cover.by_degree(part));
    }

    Found without(const Vertices& vertices, Span part, Weight floor, Weight enough) {
        const size_t age = graph.age();
        for (int v : vertices) graph.remove(v);
        Found found = larger(part, floor, enough);
        graph.undo(age);
        return found;
    }

    Found with(int v, Span part, Weight floor, Weight enough) {
        const size_t age = graph.age();
        graph.remove_with_neighbours(v);
        Found found = larger(part, floor - graph.weight[v], enough - graph.weight[v]);
        if (found) found->push_back(v);
        graph.undo(age);
        return found;
    }

    Found branch_by_degree(Span part, Weight floor, Weight enough) {
        const int v = graph.most_conflicted(part);
        Vertices dropped = mirrors(v);
        dropped.push_back(v);
        Found best = without(dropped, part, floor, enough);
        if (best && (floor = graph.weigh(*best)) >= enough) return best;
        Found other = with(v, part, floor, enough);
        return other ? other : best;
    }

    Found branch_by_prices(Span part, Weight floor, Weight enough) {
        Found best;
        auto offer = [&](Found found) {
            if (found && graph.weigh(*found) > floor) floor = graph.weigh(*(best = std::move(found)));
        };
        enough = std::min(enough, prices->tighten(part, floor));
        if (floor < enough) offer(prices->rounded(part));
        if (floor >= enough) return best;
        if (const Vertices dropped = prices->ruled_out(part, floor); !dropped.empty())
            return offer(without(dropped, part, floor, enough)), best;
        if (!tables) tables.emplace(graph);
        if (Vertices set; tables->append(&Elimination::solve, part, effort, set)) return offer(set), best;
        const int v = prices->most_doubtful(part);
        const Prices::State state = prices->state();
        offer(with(v, part, floor, enough));
        prices->restore(state);
        if (floor < enough) offer(without({v}, part, floor, enough));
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
