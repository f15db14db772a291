// Searches a part on one thread for a slice of time, and writes down what is left of it.
#pragma once
#include <chrono>

#include "solvers/builtin/parts/piece.hpp"
#include "solvers/builtin/cliques/tree.hpp"

class Slice : Visitor {
public:
    int size;
    uint64_t count = 0;
    std::vector<int> cliques, rest;  // up to goal.wanted + 1 cliques; the rest is a part again
    std::vector<char> members;

    Slice(const Problem& problem, Goal goal, double seconds)
        : size(goal.size), members(problem.graph.n), problem(problem), goal(goal),
          seconds(seconds) {}

    void search(const int* part, const int* end) {
        if (use_avx2()) search_on<Avx2>(part, end);
        else search_on<Portable>(part, end);
        if (satisfied()) rest.clear();
    }

private:
    using Time = std::chrono::steady_clock;
    static constexpr unsigned BRANCHES_PER_LOOK = 64;

    const Problem& problem;
    const Goal goal;
    const double seconds;
    const Time::time_point started = Time::now();
    unsigned branches = 0;
    bool over = false;

    template <class Cpu>
    void search_on(const int* part, const int* end) {
        Tree<Cpu> tree(problem, *this);
        Piece piece;
        Task task;
        while (part < end && !over) {
            part = piece.read(part);
            for (size_t at = 0; at < piece.vertices.size() && !over; ++at) {
                if (piece.vertices[at] >= 0) continue;
                if (piece.make_task(problem, at, target(), task) && tree.load(task)) tree.search();
                piece.vertices[at] = ~piece.vertices[at];
                over = over || must_end();
            }
            piece.write(rest);
        }
        rest.insert(rest.end(), part, end);
    }

    bool satisfied() const { return !goal.counts && count > goal.wanted; }

    bool must_end() const {
        return satisfied() || std::chrono::duration<double>(Time::now() - started).count() >= seconds;
    }

    int target() override { return size + (goal.climb && count > goal.wanted); }

    void found_clique() override {
        if (int(clique.size()) > size) {
            size = int(clique.size());
            count = 0;
            cliques.clear();
            std::fill(members.begin(), members.end(), false);
        }
        for (int v : clique) members[v] = true;
        if (count++ <= goal.wanted) cliques.insert(cliques.end(), clique.begin(), clique.end());
    }

    // The deepest node's branches come first in tree order.
    void before_branch(int depth) override {
        if (branches++ % BRANCHES_PER_LOOK || !must_end()) return;
        over = true;
        for (int level = depth; level >= 0; --level) {
            Node& node = path[level];
            Piece open{{clique.begin(), clique.begin() + node.clique_size}, {}};
            for_each_bit(node.candidates, node.matrix->words, [&](int v) {
                const int label = node.matrix->labels[v];
                open.vertices.push_back(has_bit(node.branches, v) ? ~label : label);
            });
            open.write(rest);
            std::fill_n(node.branches, node.matrix->words, 0);
        }
    }
};
