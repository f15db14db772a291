// The branch and bound for heaviest cliques. All weights are positive.
#pragma once
#include "solvers/builtin/engine/walker.hpp"
#include "solvers/builtin/weighted/cover.hpp"

// What the threads share beside the pass, whose size is only the length of a written clique.
struct Scales {
    const Weight* weights;
    const Weight* bounds;  // no clique of root v is heavier than bounds[v]
    std::atomic<Weight> target{0}, best{0};
    std::vector<int> ties;  // a climb's cliques of the best weight
    std::mutex mutex;
};

class Weighing : public Walker<Weighing> {
public:
    Weighing(Pass& pass, Scales& scales) : Walker(pass), scales(scales) {}

private:
    friend Walker;

    Scales& scales;
    std::vector<Weight> weights;  // by row of the matrix
    std::vector<Weight> carried;  // by depth: the clique's weight
    Cover cover;

    Weight sought() const { return scales.target.load(std::memory_order_relaxed); }

    template <class Cpu>
    bool load() {
        if (scales.bounds[clique[0]] < sought()) return false;
        cut_candidates<Cpu>();
        weights.clear();
        for (int v : matrix.labels) weights.push_back(scales.weights[v]);
        cover.reserve(matrix.size);
        carried.resize(matrix.size + 2);
        carried[0] = 0;
        for (int v : clique) carried[0] = with_vertex(carried[0], scales.weights[v], v);
        return true;
    }

    template <class Cpu, int W>
    bool open(int depth, int v) {
        const Bits<W>* rows = Bits<W>::at(matrix.row(0));
        Bits<W>& candidates = *Bits<W>::at(path[depth].candidates);
        Bits<W>& branches = *Bits<W>::at(path[depth].branches);
        Weight& weight = carried[depth];
        if (depth) weight = with_vertex(carried[depth - 1], weights[v], clique.back());

        const Weight target = sought();
        auto choose = [&] {
            branches = candidates;
            if (weight < target) cover.drop<Cpu>(rows, weights.data(), target - weight - 1, branches);
        };
        choose();
        if (weight < target && !branches.any()) return false;

        // What is adjacent to all other candidates is in every heaviest clique from here.
        Bits<W> forced = {};
        candidates.for_each([&](int u) {
            if ((candidates - rows[u]).count() > 1) return;
            forced.add(u);
            clique.push_back(matrix.labels[u]);
            weight = with_vertex(weight, weights[u], clique.back());
        });
        if (forced.any()) candidates -= forced, choose();
        if (!candidates.any() && weight >= target) report(weight);
        return branches.any();
    }

    __attribute__((noinline)) void report(Weight weight) {
        if (pass.goal.climb) return record(weight);
        if (pass.listing) write_to(cliques);
        if (++found >= BATCH || !pass.goal.counts) flush(false);
    }

    // A climb that meets more ties than are wanted seeks only heavier cliques.
    void record(Weight weight) {
        std::lock_guard lock(scales.mutex);
        if (weight < scales.target) return;
        if (weight > scales.best) scales.ties.clear();
        write_to(scales.ties);
        scales.best = weight;
        scales.target = weight + (scales.ties.size() / pass.goal.size > pass.goal.wanted);
    }

    // Cliques differ in size, so each is filled up with -1.
    void write_to(std::vector<int>& list) {
        list.insert(list.end(), clique.begin(), clique.end());
        list.insert(list.end(), pass.goal.size - clique.size(), -1);
    }
};
