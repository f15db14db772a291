// One heaviest independent set of a sparse part. Annealing finds sets, a cover or prices bound
// them, and branching closes the gap. They take turns by the work done, not by the time.
#pragma once
#include <atomic>

#include "local_search/annealing.hpp"
#include "solvers/builtin/independent/branch.hpp"
#include "solvers/builtin/independent/elimination.hpp"

class SparseSearch {
public:
    std::atomic<Weight> upper_bound;
    std::atomic<bool> is_assisted{false};

    SparseSearch(Csr csr, Clock clock, int effort, const Weight* weights)
        : csr(csr), effort(effort), graph(csr, clock, weights), best(csr, graph.weight),
          annealing(best, graph.weighted, 0, clock) {
        upper_bound = graph.weigh(graph.all());
    }

    Vertices vertices() const { return best.vertices(); }
    Weight weight() const { return best.weight(); }
    void offer(const Vertices& set) { best.merge(set); }
    std::vector<Vertices> cliques() const { return prices ? prices->cliques : std::vector<Vertices>(); }

    // A greedy set and a greedy bound. No deadline stops it.
    void guess() {
        Conflicts whole(csr, Clock(), best.weights.data());
        const Span all = whole.all();
        auto promise = [&](int v) { return double(whole.weight[v]) / (csr.degree(v) + 1); };
        bound_by(CliqueCover(whole).by(all, [&](int v) { return std::pair(-whole.weight[v], csr.degree(v)); }));
        std::stable_sort(all.begin(), all.end(), [&](int u, int v) { return promise(u) > promise(v); });
        Vertices set;
        for (int v : all)
            if (whole.alive[v]) set.push_back(v), whole.remove_with_neighbours(v);
        offer(set);
    }

    // Ends unfinished after a turn of `most_sweeps`.
    void run(int64_t most_sweeps) {
        auto goes_on = [&] { return is_open() && sweeps < most_sweeps; };
        if (sweeps < FIRST_SWEEPS) take_turn();
        while (goes_on()) {
            try {
                prove(most_sweeps);
            } catch (const Abandoned&) {
            } catch (const Depth::Exceeded&) {
                while (goes_on()) take_turn();
            }
        }
    }

    void eliminate(int64_t effort) {
        Vertices set;
        if (OneByElimination(graph).append(&Elimination::solve_by_dissection, graph.all(), effort, set))
            offer(set), bound_by(weight());
    }

    // For other threads.
    void assist(uint64_t seed, Clock clock) {
        Annealing own(best, graph.weighted, seed, clock);
        for (int64_t length = FIRST_SWEEPS; is_assisted && is_open(); length *= 2)
            own.run(length, [&] { return is_assisted ? Weight(upper_bound) : 0; });
    }

private:
    struct Abandoned {};
    // Branching's work for each offer of annealing: far less where a proof is out of reach.
    static constexpr int WIDE_GAP = 60, WORK_IF_NEAR = 32, WORK_IF_FAR = 1;
    static constexpr int FIRST_SWEEPS = 64, SWEEPS_PER_COVER = 64, RENEWALS = 7;

    Csr csr;
    const int effort;  // of elimination
    Conflicts graph;
    BestSet best;
    Annealing annealing;
    std::optional<Prices> prices;
    std::optional<CliqueCover> cover;
    int64_t sweeps = FIRST_SWEEPS / 2;

    bool is_open() const { return weight() < upper_bound; }
    void bound_by(Weight bound) { upper_bound = std::min<Weight>(upper_bound, bound); }

    void take_turn() {
        sweeps *= 2;
        if (!graph.weighted) improve_cover();
        annealing.run(sweeps, [&] { return Weight(upper_bound); });
        if (graph.weighted && is_open()) improve_prices();
    }

    void improve_prices() {
        if (!prices) prices.emplace(graph, graph.all());
        prices->tighten_well(
            graph.all(), sweeps > FIRST_SWEEPS ? RENEWALS : 0, [&](Weight bound) { bound_by(bound); },
            [&] { return offer(prices->rounded(graph.all())), weight(); });
    }

    void improve_cover() {
        if (!cover) bound_by(cover.emplace(graph).by_degree(graph.all()));
        for (int64_t i = std::min<int64_t>(sweeps / SWEEPS_PER_COVER, 64); i-- && is_open();)
            bound_by(cover->again(graph.all()));
    }

    // On a copy, as the turns in between need the whole part. A better set starts it afresh.
    void prove(int64_t most_sweeps) {
        Conflicts copy(csr, graph.clock, graph.weighted ? best.weights.data() : nullptr);
        BranchAndReduce search(copy, effort / 8);
        std::optional<Prices> own;
        if (prices) search.prices = &own.emplace(copy, *prices);
        const Weight floor = weight();
        const double mean = double(floor) / double(vertices().size());
        search.before_branch = [&] {
            bound_by(search.first_bound);
            if (!is_open()) throw Abandoned();
            const bool far = double(upper_bound - floor) > WIDE_GAP * mean;
            if (copy.work < sweeps * graph.n * (far ? WORK_IF_FAR : WORK_IF_NEAR)) return;
            copy.work = 0;
            take_turn();
            if (weight() > floor || sweeps >= most_sweeps) throw Abandoned();
        };
        if (auto found = search.larger(copy.all(), floor, upper_bound)) offer(*found);
        bound_by(weight());
    }
};
