// The branch and bound for heaviest cliques. All weights are positive.
#pragma once
#include "solvers/builtin/walker.hpp"
#include "solvers/builtin/weighted/weights.hpp"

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
    std::vector<Weight> weights, uncovered;  // by row of the matrix
    std::vector<Weight> carried;             // by depth: the clique's weight
    std::vector<int> in_class;

    Weight sought() const { return scales.target.load(std::memory_order_relaxed); }

    template <class Cpu>
    bool load() {
        if (scales.bounds[clique[0]] < sought()) return false;
        cut_candidates<Cpu>();
        weights.clear();
        for (int v : matrix.labels) weights.push_back(scales.weights[v]);
        uncovered.resize(matrix.size);
        in_class.resize(matrix.size);
        carried.resize(matrix.size + 2);
        carried[0] = 0;
        for (int v : clique) carried[0] = with_vertex(carried[0], scales.weights[v], v);
        return true;
    }

    template <int W>
    bool open(int depth, int v) {
        const Bits<W>* rows = Bits<W>::at(matrix.row(0));
        Bits<W>& candidates = *Bits<W>::at(path[depth].candidates);
        Bits<W>& branches = *Bits<W>::at(path[depth].branches);
        Weight& weight = carried[depth];
        if (depth) weight = with_vertex(carried[depth - 1], weights[v], clique.back());

        const Weight target = sought();
        branches = weight < target ? beyond(rows, candidates, target - weight - 1) : candidates;
        if (weight < target && !branches.any()) return false;

        // What is adjacent to all other candidates is in every heaviest clique from here.
        Bits<W> forced = {};
        candidates.for_each([&](int u) {
            if ((candidates - rows[u]).count() > 1) return;
            forced.add(u);
            clique.push_back(matrix.labels[u]);
            weight = with_vertex(weight, weights[u], clique.back());
        });
        if (forced.any()) {
            candidates -= forced;
            branches = weight < target ? beyond(rows, candidates, target - weight - 1) : candidates;
        }
        if (!candidates.any() && weight >= target) report(weight);
        return branches.any();
    }

    // Spends `budget` on independent sets, each of which covers that much of every member's weight
    // (Tavares). A clique meets each once at most, so a heavier one needs a vertex that is left.
    template <int W>
    Bits<W> beyond(const Bits<W>* rows, Bits<W> left, Weight budget) {
        Weight* rest = uncovered.data();
        int* members = in_class.data();
        left.for_each([&](int u) { rest[u] = weights[u]; });
        while (budget && left.any()) {
            Bits<W> free = left;
            Weight share = budget;
            int count = 0;
#pragma GCC unroll 8
            for (int w = 0; w < W; ++w)
                for (Word open = free.word[w]; open;) {
                    const int u = members[count++] = 64 * w + lowest_bit(open);
                    share = std::min(share, rest[u]);
                    open &= (open - 1) & ~rows[u].word[w];
                    for (int later = w + 1; later < W; ++later) free.word[later] &= ~rows[u].word[later];
                }
            budget -= share;
            for (int i = 0; i < count; ++i) {
                const int u = members[i];
                left.word[W == 1 ? 0 : u >> 6] ^= Word(!(rest[u] -= share)) << (u & 63);
            }
        }
        return left;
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
