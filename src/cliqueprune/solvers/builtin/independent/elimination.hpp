// Solves a part of small treewidth outright. Each eliminated vertex gets a table: for every
// independent subset of its scope, the best that the vertices eliminated into it can add.
#pragma once
#include <optional>

#include "solvers/builtin/independent/buckets.hpp"
#include "solvers/builtin/independent/diagram.hpp"

template <class Size = int>
class Elimination {
public:
    using Family = Diagram::Family;

    // With `weights`, a set's size is the sum of those.
    Elimination(Conflicts& graph, Diagram& diagram, const Size* weights = nullptr)
        : graph(graph), diagram(diagram), weights(weights), order(graph) {}

    // All maximum sets of a connected part, in which v stands for the family choices[v]; or none,
    // if that takes more than `effort` table entries for each vertex.
    std::optional<Family> solve(Span part, const Diagram::Families& choices, int effort) {
        buckets = order.of(part);
        tables.clear();
        const int64_t n = part.size();
        if (buckets.empty() || !lay_out(std::min(effort * n, MAX_ENTRIES + 32 * n))) return {};
        on_this_cpu([&](auto cpu) { fill<decltype(cpu)>(choices); });
        return tables.back().entries[0].family;
    }

private:
    static constexpr int64_t MAX_ENTRIES = 1 << 24;
    static constexpr Family UNUSED = -1, USED = -2;

    struct Entry {
        Size size;
        Family family;
    };
    struct Table {
        std::vector<Word> subsets;  // of the scope, rising
        std::vector<Entry> entries;
        Word blockers = 0;          // the vertex's neighbours in the scope
        Word in_parent = 0;         // the scope within the parent's, whose vertex is the top bit
    };

    Conflicts& graph;
    Diagram& diagram;
    const Size* weights;
    Buckets order;
    std::vector<Bucket> buckets;
    std::vector<Table> tables;

    bool lay_out(int64_t budget) {
        for (const auto& [vertex, scope, children] : buckets) {
            Table& table = tables.emplace_back();
            const int64_t cost = std::max<int64_t>(1, children.size() / 2);
            table.subsets = {0};
            for (size_t i = 0; i < scope.size(); ++i) {
                const size_t before = table.subsets.size();
                const Word blockers = neighbours_among(scope[i], scope, i);
                for (size_t s = 0; s < before; ++s)
                    if (!(table.subsets[s] & blockers))
                        table.subsets.push_back(table.subsets[s] | Word(1) << i);
                graph.spend(before);
                if (int64_t(table.subsets.size()) * cost > budget) return false;
            }
            budget -= table.subsets.size() * cost;
            table.blockers = neighbours_among(vertex, scope, scope.size());
            for (int child : children)
                for (int v : buckets[child].scope)
                    tables[child].in_parent |=
                        Word(1) << (std::find(scope.begin(), scope.end(), v) - scope.begin());
        }
        return true;
    }

    Word neighbours_among(int v, const Vertices& scope, size_t count) {
        Word found = 0;
        for (size_t i = 0; i < count; ++i) found |= Word(graph.adjacent(v, scope[i])) << i;
        return found;
    }

    // Visits the children's entries for subset s of bucket b, with or without its vertex, and
    // returns the size that this gives.
    template <class Cpu, class Visit>
    Size consult(size_t b, size_t s, bool with, Visit visit) {
        if (with && tables[b].subsets[s] & tables[b].blockers) return -1;
        const Word chosen = tables[b].subsets[s] | Word(with) << buckets[b].scope.size();
        Size size = with && weights ? weights[buckets[b].vertex] : with;
        for (int child : buckets[b].children) {
            auto& [subsets, entries, blockers, in_parent] = tables[child];
            const auto found =
                std::lower_bound(subsets.begin(), subsets.end(), Cpu::extract(chosen, in_parent));
            Entry& entry = entries[found - subsets.begin()];
            size += entry.size;
            visit(entry);
            graph.spend(16);
        }
        return size;
    }

    // Sizes go up to the last bucket; then only the entries that a maximum set uses get a family.
    template <class Cpu>
    void fill(const Diagram::Families& choices) {
        auto size = [&](size_t b, size_t s, bool with) {
            return consult<Cpu>(b, s, with, [](Entry&) {});
        };
        auto for_best_options = [&](size_t b, auto visit) {
            for (size_t s = 0; s < tables[b].subsets.size(); ++s)
                if (Entry& entry = tables[b].entries[s]; entry.family != UNUSED)
                    for (bool with : {true, false})
                        if (size(b, s, with) == entry.size) visit(entry, s, with);
        };
        for (size_t b = 0; b < tables.size(); ++b) {
            tables[b].entries.reserve(tables[b].subsets.size());
            for (size_t s = 0; s < tables[b].subsets.size(); ++s)
                tables[b].entries.push_back({std::max(size(b, s, true), size(b, s, false)), UNUSED});
        }
        tables.back().entries[0].family = USED;
        for (size_t b = tables.size(); b--;)
            for_best_options(b, [&](Entry&, size_t s, bool with) {
                consult<Cpu>(b, s, with, [](Entry& below) { below.family = USED; });
            });
        for (size_t b = 0; b < tables.size(); ++b)
            for_best_options(b, [&](Entry& entry, size_t s, bool with) {
                Family option = with ? choices[buckets[b].vertex] : diagram.n;
                consult<Cpu>(b, s, with,
                             [&](Entry& below) { option = diagram.both(option, below.family); });
                entry.family = entry.family == USED ? option : diagram.either(entry.family, option);
            });
    }
};
