// A bound from prices on cliques. An independent set has at most one vertex in each clique, so it
// weighs at most the sum of the prices, plus what each vertex weighs beyond those of its cliques.
// A ring pays its price for each vertex that a set can have in it.
// The best prices solve the dual of the linear relaxation with a row for each clique. They are
// approached in floating point, and the bound is then summed in whole numbers.
#pragma once
#include <cmath>

#include "solvers/builtin/independent/rings.hpp"

class Prices {
public:
    std::vector<Vertices> cliques;  // they cover the edges, unless that would take very many
    std::vector<double> shares;     // roughly, each vertex's value in the relaxation

    // What a search restores when it comes back to a node.
    struct State {
        double heat;
        std::vector<std::pair<double*, double>> prices;
    };

    // Afterwards the graph may lose vertices and weight.
    Prices(Conflicts& graph, Span part)
        : shares(graph.n), graph(graph), cliques_of(graph.n), rings_of(graph.n), surplus(graph.n), marks(graph.n),
          covered(graph.n) {
        Vertices open(part.begin(), part.end());
        for (int pass = 0; pass < MAX_PASSES; ++pass) {
            auto is_done = [&](int v) { return !cover_an_edge(v); };
            open.erase(std::remove_if(open.begin(), open.end(), is_done), open.end());
        }
    }

    // For a copy of the other's graph.
    Prices(Conflicts& graph, const Prices& other) : Prices(graph, Span{}) {
        cliques = other.cliques, cliques_of = other.cliques_of;
        rings = other.rings, rings_of = other.rings_of, ring_prices = other.ring_prices;
        prices = other.prices, heat = other.heat;
    }

    // By the present prices.
    Weight bound(Span part) { return gather(part), evaluate(part); }

    // Lowers the bound until it is at most `floor`, or that looks out of reach.
    Weight tighten(Span part, Weight floor) {
        return descend(part, floor, QUICK, [](Weight, int) {});
    }

    // The same at the top of a search, where it pays to add the cliques that the shares overfill,
    // and then rings for up to so many `renewals`. Each bound goes to `report`, and after each
    // descent `raise_floor` may use the shares.
    template <class Report, class Floor>
    void tighten_well(Span part, int renewals, Report report, Floor raise_floor) {
        Weight floor = raise_floor(), least;
        do {
            least = descend(part, floor, THOROUGH, [&](Weight bound, int round) {
                report(bound);
                if (round % 4 == 3) add_overfilled(part);
            });
        } while (least > (floor = raise_floor()) && renewals-- && renew_rings(part));
    }

    // After `bound` or `tighten`: the vertices that no set heavier than `floor` holds, which
    // includes the neighbours of those that all such sets hold.
    Vertices ruled_out(Span part, Weight floor) {
        const Exact room = total - (Exact(floor) + 1) * UNIT;
        Vertices found;
        for (int v : part) {
            Exact loss = std::max<Exact>(0, -surplus[v]);
            graph.for_near(v, [&](int u) { loss += std::max<Exact>(0, surplus[u]); });
            if (loss > room) found.push_back(v);
        }
        return found;
    }

    // After `tighten`: the vertex on whose choice the relaxation hedges the most.
    int most_doubtful(Span part) const {
        auto doubt = [&](int v) {
            const double share = std::min(shares[v], 1.0);
            return (share * (1 - share) + 1e-3) * double(graph.weight[v]) * graph.degree[v];
        };
        return *std::max_element(part.begin(), part.end(),
                                 [&](int u, int v) { return doubt(u) < doubt(v); });
    }

    // After `tighten`: a set that follows the shares.
    Vertices rounded(Span part) {
        Vertices order(part.begin(), part.end()), set;
        std::stable_sort(order.begin(), order.end(), [&](int u, int v) { return shares[u] > shares[v]; });
        marks.clear();
        for (int v : order)
            if (marks.add(v)) set.push_back(v), graph.for_near(v, [&](int u) { marks.add(u); });
        return set;
    }

    State state() const {
        State saved{heat, {}};
        for (const Row& row : rows) saved.prices.push_back({row.price, *row.price});
        return saved;
    }

    void restore(const State& saved) {
        heat = saved.heat;
        for (const auto& [place, price] : saved.prices) *place = price;
    }

private:
    using Exact = __int128;
    static constexpr int64_t UNIT = 1 << 20;
    static constexpr int MAX_PASSES = 16, MAX_ROUNDS = 64, SWEEPS = 32;
    static constexpr double COOLING = 0.7, SHARP = 0.004;   // the blur to reach, by the bound
    static constexpr double HOTTEST = 0.1, COLDEST = 1e-4;  // at the start, by the heaviest vertex

    // A descent ends once so many rounds like the last would not close the gap, and the blur
    // is under this share of it.
    struct Pace {
        double reheat, patience, blur;
    };
    static constexpr Pace QUICK{2, 3, 1}, THOROUGH{6, 24, 0.25};

    // A clique or a ring, within the part in hand.
    struct Row {
        double* price;
        int size, capacity;
        double factor = 1, most = 1;  // by which its shares have grown, and may until it is free
    };

    Conflicts& graph;
    std::vector<Ring> rings;
    std::vector<Vertices> cliques_of, rings_of;
    std::vector<double> prices, ring_prices;
    std::vector<Row> rows;
    Vertices members;  // of all rows
    std::vector<Exact> surplus;
    Exact total = 0;
    double heat = INFINITY;
    Marks marks, covered;

    template <class Report>
    Weight descend(Span part, Weight floor, Pace pace, Report report) {
        Weight least = bound(part);
        double heaviest = 0;
        for (int v : part) heaviest = std::max(heaviest, double(graph.weight[v]));
        heat = std::clamp(heat * pace.reheat, heaviest * COLDEST, heaviest * HOTTEST);
        for (int round = 0; least > floor && round < MAX_ROUNDS; ++round) {
            const double blur = balance(part);
            const Weight before = std::exchange(least, std::min(least, evaluate(part)));
            report(least, round);
            const double gap = double(least) - double(floor);
            const bool is_sharp = blur < SHARP * double(least);
            if (is_sharp && blur < pace.blur * gap && double(before - least) * pace.patience < gap) break;
            if (!is_sharp || blur * pace.patience > gap) heat *= COOLING;
        }
        return least;
    }

    // A maximal clique through v that takes the earliest candidates it can.
    Vertices grow(int v, Vertices candidates) {
        Vertices clique{v};
        while (!candidates.empty()) {
            const int u = clique.emplace_back(candidates[0]);
            const bool is_hub = graph.degree[u] > 8 * int(candidates.size());
            marks.clear();
            if (!is_hub) graph.for_near(u, [&](int w) { marks.add(w); });
            auto is_apart = [&](int w) { return is_hub ? !graph.adjacent(u, w) : !marks.has(w); };
            candidates.erase(std::remove_if(candidates.begin(), candidates.end(), is_apart),
                             candidates.end());
        }
        std::sort(clique.begin(), clique.end());
        return clique;
    }

    void add(Vertices clique) {
        for (int v : clique) cliques_of[v].push_back(int(cliques.size()));
        cliques.push_back(std::move(clique)), prices.push_back(0);
    }

    bool cover_an_edge(int v) {
        covered.clear();
        for (int clique : cliques_of[v]) {
            for (int u : cliques[clique]) covered.add(u);
            graph.spend(int64_t(cliques[clique].size()));
        }
        Vertices near = graph.near(v);
        auto is_open = [&](int u) { return !covered.has(u); };
        if (std::stable_partition(near.begin(), near.end(), is_open) == near.begin()) return false;
        return add(grow(v, std::move(near))), true;
    }

    void add_overfilled(Span part) {
        for (int v : part) {
            if (shares[v] < 0.05 || shares[v] > 0.95) continue;
            Vertices near = graph.near(v);
            std::stable_sort(near.begin(), near.end(), [&](int u, int w) { return shares[u] > shares[w]; });
            Vertices clique = grow(v, std::move(near));
            double sum = 0;
            for (int u : clique) sum += shares[u];
            auto is_same = [&](int other) { return cliques[other] == clique; };
            if (sum > 1.03 && std::none_of(cliques_of[v].begin(), cliques_of[v].end(), is_same))
                add(std::move(clique));
        }
        gather(part), evaluate(part);
    }

    // Adds the rings that the shares overfill, and drops those without a price.
    bool renew_rings(Span part) {
        size_t kept = 0;
        for (size_t i = 0; i < rings.size(); ++i)
            if (ring_prices[i] > 0) std::swap(rings[kept], rings[i]), ring_prices[kept++] = ring_prices[i];
        rings.resize(kept), ring_prices.resize(kept);
        for (Ring& ring : RingFinder(graph, part, shares).overfilled()) rings.push_back(std::move(ring));
        ring_prices.resize(rings.size());
        for (Vertices& places : rings_of) places.clear();
        for (size_t i = 0; i < rings.size(); ++i)
            for (int v : rings[i].members) rings_of[v].push_back(int(i));
        return rings.size() > kept;
    }

    // A clique with one vertex left is worth no price.
    void gather(Span part) {
        rows.clear(), members.clear();
        auto is_alive = [&](int u) { return graph.alive[u]; };
        for (int v : part)
            for (int clique : cliques_of[v]) {
                const Vertices& all = cliques[clique];
                if (*std::find_if(all.begin(), all.end(), is_alive) != v) continue;
                const size_t before = members.size();
                std::copy_if(all.begin(), all.end(), std::back_inserter(members), is_alive);
                if (members.size() == before + 1) members.pop_back();
                else rows.push_back({&prices[clique], int(members.size() - before), 1});
            }
        marks.clear();
        for (int v : part) marks.add(v);
        for (int v : part)
            for (int place : rings_of[v]) {
                Ring& ring = rings[place];
                auto is_inside = [&](int u) { return marks.has(u); };
                if (*std::find_if(ring.members.begin(), ring.members.end(), is_inside) != v) continue;
                Word inside = 0;
                for (size_t i = 0; i < ring.members.size(); ++i)
                    if (is_inside(ring.members[i])) inside |= Word(1) << i, members.push_back(ring.members[i]);
                rows.push_back({&ring_prices[place], popcount(inside), ring.capacity(inside)});
            }
        graph.spend(4 * int64_t(members.size()));
    }

    Weight evaluate(Span part) {
        for (int v : part) surplus[v] = Exact(graph.weight[v]) * UNIT;
        total = 0;
        const int* v = members.data();
        for (const Row& row : rows) {
            const Exact price = Exact(*row.price * UNIT);
            total += price * row.capacity;
            for (const int* end = v + row.size; v != end; ++v) surplus[*v] -= price;
        }
        for (int v : part) total += std::max<Exact>(0, surplus[v]);
        graph.spend(2 * int64_t(members.size()));
        return Weight(std::min<Exact>(total / UNIT, graph.weigh(part)));
    }

    // A vertex's share is exp(surplus / heat). Each clique in turn changes its price so that its
    // shares sum to 1, as in Sinkhorn's method. Returns what the heat adds to the bound.
    double balance(Span part) {
        auto capped_exp = [](double x) { return std::exp(std::clamp(x, -150.0, 150.0)); };
        for (int v : part) shares[v] = capped_exp(double(surplus[v]) / UNIT / heat);
        for (Row& row : rows) row.factor = 1, row.most = capped_exp(*row.price / heat);
        for (int sweep = 0; sweep < SWEEPS; ++sweep) {
            const int* first = members.data();
            for (Row& row : rows) {
                const int* last = first + row.size;
                double sum = 1e-30;
                for (const int* v = first; v != last; ++v) sum += shares[*v];
                sum /= row.capacity;
                if (sum > 1 || row.factor < row.most) {
                    // Overshooting converges much faster, but the last sweep must end level.
                    const double push = sweep + 1 < SWEEPS ? std::clamp(0.3 + 0.7 * sum, 0.6, 1.6) : 1;
                    const double factor = std::clamp(row.factor / (sum * push), 1e-100, row.most);
                    const double step = factor / row.factor;
                    row.factor = factor;
                    for (const int* v = first; v != last; ++v) shares[*v] *= step;
                }
                first = last;
            }
            graph.spend(2 * int64_t(members.size()));
        }
        for (const Row& row : rows)
            if (row.factor != 1)  // a price that is no number becomes 0
                *row.price = std::min(0x1p63, std::max(0.0, *row.price - heat * std::log(row.factor)));
        double entropy = 0;
        for (int v : part)
            if (shares[v] > 1e-6 && shares[v] < 1) entropy -= shares[v] * std::log(shares[v]);
        return heat * entropy;
    }
};
