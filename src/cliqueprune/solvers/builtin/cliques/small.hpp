// Searches a small graph whole, on one thread, and gives up if that is not done at once.
#pragma once
#include "solvers/builtin/cliques/tree.hpp"

class SmallSearch : Visitor {
public:
    int size = 0;
    std::vector<int> cliques;  // sorted, one after another; none if it gave up

    SmallSearch(Csr graph, bool complement, bool one) : one(one) {
        const Problem problem{graph, as_matrix(graph, complement), nullptr, nullptr};
        if (use_avx2()) search<Avx2>(problem);
        else search<Portable>(problem);
        if (credit < 0) return;
        std::sort(found.begin(), found.end());
        for (const auto& each : found) cliques.insert(cliques.end(), each.begin(), each.end());
    }

private:
    const bool one;
    int credit = 80'000;  // candidates seen: about what planning a search takes
    std::vector<std::vector<int>> found;

    template <class Cpu>
    void search(const Problem& problem) {
        Task whole;
        whole.candidates = problem.whole.labels;
        Tree<Cpu> tree(problem, *this);
        if (tree.load(whole)) tree.search();
    }

    int target() override { return size + one; }

    void found_clique() override {
        if (int(clique.size()) > size) size = int(clique.size()), found.clear();
        found.push_back(clique);
        std::sort(found.back().begin(), found.back().end());
        credit -= 8 + size;
    }

    void before_branch(int depth) override {
        Node& node = path[depth];
        credit -= count_bits(node.candidates, node.matrix->words);
        if (credit < 0) std::fill_n(node.branches, node.matrix->words, 0);
    }
};
