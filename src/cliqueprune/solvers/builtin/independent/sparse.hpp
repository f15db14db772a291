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
    void run() {
        anneal();
        while (int(best.size()) < upper_bound) {
            try {
                prove();
            } catch (const Improved&) {
            } catch (const Depth::Exceeded&) {
                while (int(best.size()) < upper_bound) anneal();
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
    struct Improved {};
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

    void prove() {
        Conflicts conflicts(graph, clock);
        BranchAndReduce search(conflicts);
        search.before_branch = [&] {
            upper_bound = std::min(upper_bound, search.first_bound);
            const bool far = upper_bound - int(best.size()) > WIDE_GAP;
            if (conflicts.work < sweeps * graph.n * (far ? WORK_IF_FAR : WORK_IF_NEAR)) return;
            conflicts.work = 0;
            if (anneal()) throw Improved();
        };
        if (auto found = search.larger(conflicts.all(), int(best.size()), upper_bound)) best = *found;
        upper_bound = int(best.size());
    }
};
