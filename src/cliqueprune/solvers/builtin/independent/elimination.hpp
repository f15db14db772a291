// Solves a part of small treewidth outright. Each eliminated vertex gets a table: for every
// independent subset of its scope, the best that the vertices eliminated into it can add.
#pragma once
#include <cmath>
#include <optional>

#include "native/extract.hpp"
#include "solvers/builtin/independent/buckets.hpp"
#include "solvers/builtin/independent/diagram.hpp"
#include "solvers/builtin/independent/dissection.hpp"

class Elimination {
public:
    using Family = Diagram::Family;
    using Found = std::optional<Family>;

    // Its families hold every heaviest set, or just one. Vertex v stands for the family choices[v].
    Elimination(Conflicts& graph, Diagram& diagram, const Diagram::Families& choices, bool every)
        : graph(graph), diagram(diagram), choices(choices), every(every), order(graph),
          place(graph.n, -1) {}

    // Of a connected part; none, if that takes more than `effort` table entries for each vertex.
    Found solve(Span part, int64_t effort) {
        const double budget = affordable(part, effort);
        return fill(lay_out(order.of(part)), budget);
    }

    // The same with better orders, which are drawn for as long as they cost less than the tables.
    Found solve_by_dissection(Span part, int64_t effort) {
        if (part.size() > MAX_DISSECTED || !effort) return {};
        const double budget = affordable(part, effort);
        Layout best = lay_out(order.of(part));
        Dissection dissection(graph, Buckets::MAX_SCOPE);
        for (int draws = 0; draws < MAX_DRAWS; ++draws) {
            if (std::min(best.entries, budget) < DRAW_COST * (draws + 1.0) * part.size()) break;
            if (!dissection.draw({part.begin(), part.end()})) break;
            Layout other = lay_out(order.of(part, dissection.stage.data()));
            if (other.entries < best.entries) best = std::move(other);
            if (best.entries > budget * (MAX_DRAWS - draws)) break;
        }
        return fill(std::move(best), budget);
    }

private:
    static constexpr int MAX_DISSECTED = 20'000, MAX_DRAWS = 24, DRAW_COST = 2'000;
    static constexpr size_t MAX_ENTRIES = 1 << 27, MAX_HELD = 1 << 24;  // of 1 and of 16 bytes
    static constexpr uint8_t WITH = 1, WITHOUT = 2;

    struct Table : Bucket {
        std::vector<Word> conflicts{};  // within the scope; the last are those of the vertex
        Word in_parent = 0;             // the scope within the parent's, whose vertex is the top bit
        std::vector<Word> subsets{};    // rising: at first all, and later those that a best set uses
        std::vector<Weight> weights{};
        std::vector<uint8_t> options{};  // which of WITH and WITHOUT are best
        Diagram::Families families{};

        Word top() const { return Word(1) << scope.size(); }
    };
    struct Layout {
        std::vector<Table> tables;
        double entries;
    };

    Conflicts& graph;
    Diagram& diagram;
    const Diagram::Families& choices;
    const bool every;
    Buckets order;
    Vertices place;
    std::vector<Table> tables;

    static double affordable(Span part, int64_t effort) {
        return std::min(double(effort) * part.size(), MAX_ENTRIES + 32.0 * part.size());
    }

    // The entries are estimated by the degrees in each scope, which is exact for disjoint cliques.
    Layout lay_out(std::vector<Bucket> buckets) {
        static const auto growth = [] {
            std::vector<double> by_degree;
            for (int d = 0; d < 64; ++d) by_degree.push_back(std::pow(d + 2, 1.0 / (d + 1)));
            return by_degree;
        }();
        Layout layout{{}, buckets.empty() ? INFINITY : 0};
        layout.tables.reserve(buckets.size());
        for (Bucket& bucket : buckets) {
            Table& table = layout.tables.emplace_back(Table{std::move(bucket)});
            const int size = int(table.scope.size());
            for (int i = 0; i < size; ++i) place[table.scope[i]] = i;
            double entries = std::max<size_t>(1, table.children.size() / 2);
            for (int v : table.scope)
                entries *= growth[popcount(table.conflicts.emplace_back(near(v, table.scope)))];
            layout.entries += entries;
            table.conflicts.push_back(near(table.vertex, table.scope));
            for (int child : table.children)
                for (int v : layout.tables[child].scope)
                    layout.tables[child].in_parent |= Word(1) << (v == table.vertex ? size : place[v]);
            for (int v : table.scope) place[v] = -1;
        }
        return layout;
    }

    Word near(int v, const Vertices& scope) {
        Word found = 0;
        if (graph.degree[v] > 8 * int(scope.size()))
            for (int u : scope) found |= Word(graph.adjacent(v, u)) << place[u];
        else
            graph.for_near(v, [&](int u) { found |= Word(place[u] >= 0) << (place[u] & 63); });
        return found;
    }

    Found fill(Layout layout, double budget) {
        if (layout.entries > budget) return {};
        tables = std::move(layout.tables);
        const Found found = on_this_cpu([&](auto cpu) -> Found {
            if (!weigh_entries<decltype(cpu)>(2 * budget)) return {};
            keep_used_entries<decltype(cpu)>();
            return gather_families<decltype(cpu)>();
        });
        tables.clear();
        return found;
    }

    // Empty if there are more than `most`.
    std::vector<Word> independent_subsets(const Table& table, size_t most) {
        std::vector<Word> subsets{0};
        for (size_t i = 0; i < table.scope.size(); ++i) {
            const size_t before = subsets.size();
            const Word bit = Word(1) << i, blockers = table.conflicts[i];
            size_t size = before;
            subsets.resize(2 * before);
            for (size_t s = 0; s < before; ++s)
                subsets[size] = subsets[s] | bit, size += !(subsets[s] & blockers);
            graph.spend(before);
            if (size > most) return {};
            subsets.resize(size);
        }
        return subsets;
    }

    // Finds a subset from the place of the one before, which is seldom far.
    static size_t seek(const std::vector<Word>& subsets, Word subset, size_t& at) {
        at += subsets[at] < subset;
        if (subsets[at] == subset) return at;
        size_t low = at, high = at;
        for (size_t step = 1; subsets[high] < subset; step *= 2)
            low = high, high = std::min(high + step, subsets.size() - 1);
        for (size_t step = 1; subsets[low] > subset; step *= 2) high = low, low -= std::min(low, step);
        return at = std::lower_bound(&subsets[low], &subsets[high], subset) - subsets.data();
    }

    // Upwards. Once its parent has read a table, only its options stay.
    template <class Cpu>
    INLINED bool weigh_entries(double budget) {
        size_t held = 0;
        std::vector<Weight> with;
        for (Table& table : tables) {
            table.subsets = independent_subsets(table, (MAX_HELD - held) / 2);
            const size_t size = table.subsets.size();
            if (!size || (budget -= size) < 0) return false;
            held += size;
            const Word blockers = table.conflicts.back(), top = table.top();
            with.assign(size, graph.weight[table.vertex]);
            table.weights.resize(size), table.options.resize(size);
            for (int place : table.children) {
                Table& child = tables[place];
                with_mask<Cpu>(&child.in_parent, 1, [&](auto extract) INLINED {
                    size_t at = 0, at_with = 0;
                    for (size_t s = 0; s < size; ++s) {
                        const Word subset = table.subsets[s];
                        table.weights[s] += child.weights[seek(child.subsets, extract(subset, 0), at)];
                        if (!(subset & blockers))
                            with[s] += child.weights[seek(child.subsets, extract(subset | top, 0), at_with)];
                    }
                });
                graph.spend(8 * size);
                held -= child.subsets.size();
                child.subsets = std::vector<Word>(), child.weights = std::vector<Weight>();
            }
            for (size_t s = 0; s < size; ++s) {
                const Weight one = table.subsets[s] & blockers ? -1 : with[s], other = table.weights[s];
                table.options[s] = (one >= other) * WITH | (other > one - every) * WITHOUT;
                table.weights[s] = std::max(one, other);
            }
        }
        return true;
    }

    // Visits an entry's best choices: the subset, with or without the table's vertex.
    template <class Visit>
    static void for_best(const Table& table, size_t s, Visit visit) {
        if (table.options[s] & WITH) visit(table.subsets[s] | table.top());
        if (table.options[s] & WITHOUT) visit(table.subsets[s]);
    }

    // Downwards, from the one entry of the last table.
    template <class Cpu>
    INLINED void keep_used_entries() {
        for (auto table = tables.rbegin(); table != tables.rend(); ++table) {
            std::vector<Word>& used = table->subsets;
            std::sort(used.begin(), used.end());
            used.erase(std::unique(used.begin(), used.end()), used.end());
            const std::vector<Word> all = independent_subsets(*table, SIZE_MAX);
            std::vector<uint8_t> options;
            size_t at = 0;
            for (Word subset : used) options.push_back(table->options[seek(all, subset, at)]);
            table->options = std::move(options);
            for (int child : table->children)
                for (size_t s = 0; s < used.size(); ++s)
                    for_best(*table, s, [&](Word chosen) {
                        tables[child].subsets.push_back(Cpu::extract(chosen, tables[child].in_parent));
                        graph.spend(32);
                    });
        }
    }

    template <class Cpu>
    INLINED Family gather_families() {
        for (Table& table : tables)
            for (size_t s = 0; s < table.subsets.size(); ++s)
                for_best(table, s, [&](Word chosen) {
                    Family option = chosen & table.top() ? choices[table.vertex] : diagram.n;
                    for (int place : table.children) {
                        const Table& child = tables[place];
                        size_t at = 0;
                        seek(child.subsets, Cpu::extract(chosen, child.in_parent), at);
                        option = diagram.both(option, child.families[at]);
                        graph.spend(32);
                    }
                    if (table.families.size() == s) table.families.push_back(option);
                    else table.families[s] = diagram.either(table.families[s], option);
                });
        return tables.back().families[0];
    }
};

// Where one set is wanted, and no diagram.
class OneByElimination {
public:
    explicit OneByElimination(Conflicts& graph)
        : diagram(graph.n), itself(graph.n), elimination(graph, diagram, itself, false) {
        std::iota(itself.begin(), itself.end(), 0);
    }

    // Appends a heaviest set of the part, if `method` finds one.
    template <class Method>
    bool append(Method method, Span part, int64_t effort, Vertices& set) {
        const Elimination::Found family = (elimination.*method)(part, effort);
        if (family) diagram.append_set(*family, 0, set);
        diagram.nodes.resize(diagram.n + 1);
        return bool(family);
    }

private:
    Diagram diagram;
    Diagram::Families itself;
    Elimination elimination;
};
