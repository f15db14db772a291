// Estimates the size of a search tree from random paths through it (Knuth, 1975).
#pragma once
#include "solvers/builtin/parts/piece.hpp"
#include "solvers/builtin/cliques/tree.hpp"
#include "native/clock.hpp"
#include "native/random.hpp"

class Estimator : Visitor {
public:
    // Sampling ends early once the estimate has passed `ceiling`.
    Estimator(const Problem& problem, int size, double ceiling, Clock clock)
        : problem(problem), size(size), ceiling(ceiling), clock(clock) {}

    double nodes() { return use_avx2() ? sample<Avx2>() : sample<Portable>(); }

    // The nodes under some branches of the piece at `part`, given by their places.
    std::vector<double> weigh(const int* part, const std::vector<int>& places) {
        Piece piece;
        piece.read(part);
        return use_avx2() ? weigh_on<Avx2>(piece, places) : weigh_on<Portable>(piece, places);
    }

private:
    static constexpr int ROOTS = 16, PATHS = 12;

    const Problem& problem;
    const int size;
    const double ceiling;
    Clock clock;
    Random random;
    double width = 0, total = 0;  // nodes on the path's level, and on all levels

    template <class Cpu>
    double sample() {
        std::vector<int> roots;
        for (int v = 0; v < problem.graph.n; ++v)
            if (problem.bounds[v] >= size) roots.push_back(v);
        const int samples = std::min(ROOTS, int(roots.size()));
        Tree<Cpu> tree(problem, *this);
        Task task;
        for (int i = 0; i < samples && total <= ceiling; ++i) {
            problem.make_root(roots[(2 * i + 1) * roots.size() / (2 * samples)], task);
            walk(tree, task, double(roots.size()) / samples);
        }
        return total + double(roots.size());
    }

    template <class Cpu>
    std::vector<double> weigh_on(const Piece& piece, const std::vector<int>& places) {
        Tree<Cpu> tree(problem, *this);
        Task task;
        std::vector<double> weights;
        for (int at : places) {
            total = 1;
            if (piece.make_task(problem, at, size, task)) walk(tree, task, 1);
            weights.push_back(total);
        }
        return weights;
    }

    // Adds the nodes of so many tasks like this one to the total.
    template <class Cpu>
    void walk(Tree<Cpu>& tree, const Task& task, double tasks) {
        clock.spend(int64_t(task.candidates.size()) * task.candidates.size());
        if (!tree.load(task)) return;
        for (int repeat = 0; repeat < PATHS && total <= ceiling; ++repeat) {
            width = tasks / PATHS;
            tree.search();
        }
    }

    int target() override { return size; }
    void found_clique() override {}

    // Leaves the node one branch, which stands for all of them.
    void before_branch(int depth) override {
        Node& node = path[depth];
        const int words = node.matrix->words, count = count_bits(node.branches, words);
        clock.spend(int64_t(count_bits(node.candidates, words)) * words * (size - clique.size()));
        const int chosen = nth_bit(node.branches, random.below(count));
        total += width *= count;
        for_each_bit(node.branches, words, [&](int v) {
            if (v > chosen) drop_bit(node.candidates, v);
        });
        std::fill_n(node.branches, words, 0);
        add_bit(node.branches, chosen);
    }
};
