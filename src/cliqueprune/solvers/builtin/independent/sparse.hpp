// One maximum independent set of a sparse part: annealing finds it, and branching proves it.
#pragma once
#include "local_search/annealing.hpp"
#include "solvers/builtin/independent/branch.hpp"

class SparseSearch {
public:
    Vertices best;
    int upper_bound;

    SparseSearch(Csr graph, Clock clock)
        : upper_bound(graph.n), graph(graph), clock(clock), annealing(graph, clock) {}

    // The two take turns by the work done, not by the time, so every run gives the same set.
    // Ends unfinished after a turn of `most_sweeps`.
    void run(int64_t most_sweeps) {
        auto goes_on = [&] { return int(best.size()) < upper_bound && sweeps < most_sweeps; };
        for (anneal(); goes_on();) {
            try {
                prove(most_sweeps);
            } catch (const Abandoned&) {
            } catch (const Depth::Exceeded&) {
                while (goes_on()) anneal();
            }
        }
    }

    // What annealing has met counts too, if it was stopped on its way.
    bool adopt() {
        if (annealing.best_size <= int(best.size())) return false;
        best.clear();
        for (int v = 0; v < graph.n; ++v)
            if (annealing.best[v]) best.push_back(v);
        return true;
    }

private:
    struct Abandoned {};
    // Branching's work for each offer of annealing: far less where a proof is out of reach.
    static constexpr int WIDE_GAP = 60, WORK_IF_NEAR = 32, WORK_IF_FAR = 1;

    Csr graph;
    Clock clock;
    Annealing annealing;
    int64_t sweeps = 32;

    bool anneal() {
        annealing.run(sweeps *= 2);
        return adopt();
    }

    void prove(int64_t most_sweeps) {
        Conflicts conflicts(graph, clock);
        BranchAndReduce search(conflicts);
        search.before_branch = [&] {
            upper_bound = std::min(upper_bound, search.first_bound);
            const bool far = upper_bound - int(best.size()) > WIDE_GAP;
            if (conflicts.work < sweeps * graph.n * (far ? WORK_IF_FAR : WORK_IF_NEAR)) return;
            conflicts.work = 0;
            if (anneal() || sweeps >= most_sweeps) throw Abandoned();
        };
        if (auto found = search.larger(conflicts.all(), int(best.size()), upper_bound)) best = *found;
        upper_bound = int(best.size());
    }
};
