// A worker for questions with other rules than "as large as possible": maximal and heaviest cliques.
//
// `Rules` derives from it and gives two functions. `load<Cpu>()` prepares the task in hand.
// `open<Cpu, W>(depth, v)` looks at the node that vertex v led to (-1 for the task's own): it may extend
// the clique, report it or shrink the candidates, and returns true if it has chosen branches.
// Both must decide by the clique and its candidates alone, or donations would change the order.
#pragma once
#include "solvers/builtin/engine/worker.hpp"

template <class Rules>
class Walker : public Worker {
public:
    explicit Walker(Pass& pass) : Worker(pass), subgraphs(pass.problem.graph, pass.problem.whole) {}

    void run() {
        if (use_avx2()) walk_tasks<Avx2>();
        else walk_tasks<Portable>();
    }

protected:
    static constexpr size_t BATCH_VERTICES = 1 << 14;

    BitMatrix matrix;  // of the task's candidates

    template <class Cpu>
    void cut_candidates() {
        const int size = int(task.candidates.size());
        subgraphs.template cut<Cpu>(task.candidates.data(), size, width_for(size), matrix);
        if (path.size() < size_t(size) + 2) path.resize(size + 2);
        for (int depth = 0; depth < size + 2; ++depth) path[depth].reserve(matrix.words);
        fill_bits(path[0].candidates, matrix.words, size);
    }

private:
    Subgraphs subgraphs;

    Rules& rules() { return static_cast<Rules&>(*this); }

    template <class Cpu>
    void walk_tasks() {
        while (pass.take(task)) {
            clique = task.clique;
            if (Cpu::run([&] { return rules().template load<Cpu>(); }))
                with_width(matrix.words, [&](auto width) { Cpu::run([&] { walk<Cpu, width>(); }); });
            flush(true);
        }
    }

    // A branch sees the branches before it, but not those after it: each clique is met once.
    template <class Cpu, int W>
    void walk() {
        for (int depth = 0, v = -1;; ++depth) {
            if (rules().template open<Cpu, W>(depth, v)) {
                path[depth].matrix = &matrix;
                path[depth].clique_size = clique.size();
            } else {
                --depth;
            }
            if (depth >= 0 && is_called()) answer_call(depth);
            while (depth >= 0 && !Bits<W>::at(path[depth].branches)->any()) --depth;
            if (depth < 0) return;

            Bits<W>& branches = *Bits<W>::at(path[depth].branches);
            branches.drop(v = branches.first());
            *Bits<W>::at(path[depth + 1].candidates) =
                (*Bits<W>::at(path[depth].candidates) - branches) & *Bits<W>::at(matrix.row(v));
            clique.resize(path[depth].clique_size);
            clique.push_back(matrix.labels[v]);
        }
    }

    bool is_called() const {
        return pass.stopped.load(std::memory_order_relaxed) ||
               pass.hungry.load(std::memory_order_relaxed);
    }

    __attribute__((noinline)) void answer_call(int& depth) {
        if (pass.stopped) depth = -1;
        else donate(depth);
    }
};
