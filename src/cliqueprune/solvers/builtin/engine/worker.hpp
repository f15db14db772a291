// One thread of a pass: takes tasks, searches them, and gives work to threads that have none.
#pragma once
#include "solvers/builtin/cliques/tree.hpp"

class Worker : protected Visitor {
public:
    explicit Worker(Pass& pass) : pass(pass), members(pass.problem.graph.n) {}

    void run() {
        if (use_avx2()) run_on<Avx2>();
        else run_on<Portable>();
    }

protected:
    static constexpr int WORTH_DONATING = 24;  // candidates
    static constexpr uint64_t BATCH = 1024;    // cliques

    Pass& pass;
    Task task;
    std::vector<int> cliques;
    std::vector<char> members;
    uint64_t found = 0;

    template <class Cpu>
    void run_on() {
        Tree<Cpu> tree(pass.problem, *this);
        while (pass.take(task)) {
            if (tree.load(task)) tree.search();
            flush(true);
        }
        pass.add_members(members);
    }

    void flush(bool finished) {
        pass.write(task.page, cliques, found, finished);
        found = 0;
    }

    int target() override { return pass.target.load(std::memory_order_relaxed); }

    void found_clique() override {
        if (pass.goal.climb) return pass.record(clique);
        for (int v : clique) members[v] = true;
        if (pass.listing) cliques.insert(cliques.end(), clique.begin(), clique.end());
        if (++found >= BATCH || !pass.goal.counts) flush(false);
    }

    void before_branch(int depth) override {
        if (pass.paused.load(std::memory_order_relaxed)) pass.wait_while_paused();
        if (pass.stopped.load(std::memory_order_relaxed))
            std::fill_n(path[depth].branches, path[depth].matrix->words, 0);
        else if (pass.hungry.load(std::memory_order_relaxed))
            donate(depth);
    }

    // The last branch of the shallowest open node is the largest piece, and the last in tree order.
    void donate(int depth) {
        for (int level = 0; level < depth; ++level) {
            Node& node = path[level];
            const int words = node.matrix->words, left = count_bits(node.branches, words);
            if (!left) continue;
            if (count_bits(node.candidates, words) >= WORTH_DONATING)
                pass.if_hungry([&] {
                    pass.donate(split(node, nth_bit(node.branches, left - 1)), task.page);
                });
            return;
        }
    }

    Task split(Node& node, int v) {
        const BitMatrix& matrix = *node.matrix;
        drop_bit(node.branches, v);
        drop_bit(node.candidates, v);
        Task piece;
        piece.clique.assign(clique.begin(), clique.begin() + node.clique_size);
        piece.clique.push_back(matrix.labels[v]);
        for_each_bit(node.candidates, matrix.words, [&](int u) {
            if (has_bit(matrix.row(v), u)) piece.candidates.push_back(matrix.labels[u]);
        });
        return piece;
    }
};
