// Gathers all heaviest independent sets into a diagram.
#pragma once
#include <map>

#include "reductions/keep_all.hpp"
#include "solvers/builtin/independent/branch.hpp"
#include "solvers/builtin/independent/kernel.hpp"

class Counter {
public:
    using Family = Diagram::Family;

    Diagram diagram;
    Diagram::Families choices;  // for each vertex, itself or any of its twins
    Vertices stand_ins;         // for each vertex, the twin that stands for it, or itself
    Family settled;             // the sets of all that needs no search
    std::vector<Part> parts;

    // A family may stay incomplete once it has `enough` sets.
    Counter(Csr csr, Clock clock, int effort, uint64_t enough, const Weight* weights)
        : diagram(csr.n), choices(csr.n), graph(csr, clock, weights), rules(graph), steps(graph),
          weighted_rules(graph, steps, KeepHeaviest::ALL), search(graph, effort / 8),
          elimination(graph, diagram, choices, true), effort(effort), enough(enough),
          in_example(csr.n) {
        std::iota(choices.begin(), choices.end(), 0);
        Diagram::Families factors;
        Vertices place(graph.n);
        if (weights) weighted_rules.reduce_fully(graph.all());
        for (Span part : reduce_and_split(graph.all(), factors)) {
            if (const auto family = elimination.solve(part, effort)) factors.push_back(*family);
            else parts.emplace_back(graph, part, place);
        }
        settled = diagram.all_of(factors);
        stand_ins.resize(graph.n);
        std::iota(stand_ins.begin(), stand_ins.end(), 0);
        for (auto merge = merged.rbegin(); merge != merged.rend(); ++merge)
            stand_ins[merge->twin] = stand_ins[merge->v];
    }

    // The sets of one of `parts`, or -1 if they take more than `effort` entries for each vertex.
    Family eliminate(Vertices part, int64_t effort) {
        const Span span{part.data(), part.data() + part.size()};
        return elimination.solve_by_dissection(span, effort).value_or(-1);
    }

    // The sets of one of `parts`, of which `example` is one.
    Family branch_on(Vertices part, const Vertices& example) {
        const Span span{part.data(), part.data() + part.size()};
        adopt(span, example);
        if (graph.weighted) {
            search.prices = &prices.emplace(graph, span);
            prices->tighten_well(span, RENEWALS, [](Weight) {}, [&] { return graph.weigh(example) - 1; });
        }
        return gather(span);
    }

private:
    static constexpr size_t MAX_REMEMBERED = 1 << 24;  // vertices
    static constexpr int BRANCH_SHARE = 64;  // elimination is tried again at every branch, if that is cheap
    static constexpr int RENEWALS = 20;

    struct Merge {
        int v, twin;
        Family choices_before;
    };

    Conflicts graph;
    KeepAll rules;
    Steps steps;
    KeepHeaviest weighted_rules;
    std::optional<Prices> prices;
    BranchAndReduce search;
    Elimination elimination;
    const int effort;
    const uint64_t enough;
    std::vector<char> in_example;  // a maximum set of the part in hand
    std::vector<Merge> merged;
    std::map<Diagram::Families, Family> remembered;
    size_t remembered_size = 0;
    int depth = 0;

    void adopt(Span part, const Vertices& example) {
        for (int v : part) in_example[v] = false;
        for (int v : example) in_example[v] = true;
    }

    std::vector<Span> reduce_and_split(Span part, Diagram::Families& factors) {
        auto merge = [&](int v, int twin) {
            merged.push_back({v, twin, choices[v]});
            choices[v] = diagram.either(choices[v], choices[twin]);
            in_example[v] |= in_example[twin];
        };
        if (graph.weighted) {
            graph.touch(part);
            weighted_rules.reduce();
            Vertices taken;
            steps.lift(taken, 0), steps.forget(0);
            factors.insert(factors.end(), taken.begin(), taken.end());
        } else {
            rules.reduce(part, [&](int v) { factors.push_back(choices[v]); }, merge);
        }
        return graph.split(part);
    }

    Family gather(Span whole) {
        const Depth guard(depth);
        const size_t age = graph.age(), merges = merged.size();
        Diagram::Families factors;
        uint64_t count = 1;
        for (std::vector<Span> open{whole}; !open.empty();) {
            const Span changed = open.back();
            open.pop_back();
            for (Span part : reduce_and_split(changed, factors)) {
                const auto family = count < enough ? solve(part, factors) : example_of(part);
                if (!family) open.push_back(part);
                else count = Diagram::times(count, diagram.count(factors.emplace_back(*family)));
            }
        }
        for (; merged.size() > merges; merged.pop_back())
            choices[merged.back().v] = merged.back().choices_before;
        graph.undo(age);
        return diagram.all_of(factors);
    }

    Family example_of(Span part) {
        Diagram::Families factors;
        for (int v : part)
            if (in_example[v]) factors.push_back(choices[v]);
        return diagram.all_of(factors);
    }

    // The sets of a connected part; or none, having only decided some of its vertices.
    std::optional<Family> solve(Span part, Diagram::Families& factors) {
        Diagram::Families key;
        for (int v : part) key.push_back(choices[v]);
        std::sort(key.begin(), key.end());
        if (const auto known = remembered.find(key); known != remembered.end()) return known->second;
        auto family = elimination.solve(part, prices ? effort : effort / BRANCH_SHARE);
        if (!family) family = branch(part, factors);
        if (family && (remembered_size += key.size() + 20) < MAX_REMEMBERED) remembered[key] = *family;
        return family;
    }

    // The example shows that one side of the branch has maximum sets. The other is entered only
    // if a search finds one there too, so no work is spent on counting smaller sets.
    std::optional<Family> branch(Span part, Diagram::Families& factors) {
        const size_t age = graph.age();
        Weight size = 0;
        for (int u : part) size += in_example[u] * graph.weight[u];
        if (prices) {
            prices->tighten(part, size - 1);
            for (int u : prices->ruled_out(part, size - 1)) graph.remove(u);
            if (graph.age() > age) return std::nullopt;
        }
        const int v = prices ? prices->most_doubtful(part) : graph.most_conflicted(part);
        const bool with = in_example[v];
        if (!with) size -= graph.weight[v];  // of the other side's sets, without v
        auto decide = [&](bool take) {
            graph.undo(age);
            take ? graph.remove_with_neighbours(v) : graph.remove(v);
            return take ? choices[v] : diagram.n;
        };

        decide(!with);
        const auto other_example = search.larger(part, size - 1, size);
        const Family first = decide(with);
        if (!other_example) return factors.push_back(first), std::nullopt;
        Family family = diagram.both(first, gather(part));
        if (diagram.count(family) < enough) {
            const Family second = decide(!with);
            adopt(part, *other_example);
            family = diagram.either(family, diagram.both(second, gather(part)));
        }
        graph.undo(age);
        return family;
    }
};
