// The branch and bound of one task. A Visitor says what size is sought, which branches to take
// and what becomes of a clique: worker.hpp searches with it, and estimate.hpp samples with it.
#pragma once
#include "solvers/builtin/cliques/branching.hpp"
#include "solvers/builtin/engine/pass.hpp"
#include "solvers/builtin/cliques/reorder.hpp"

// A node on the path from the task to the node in hand.
struct Node {
    const BitMatrix* matrix;
    size_t clique_size;
    std::vector<Word> storage;
    Word *candidates, *branches, *forced;

    void reserve(int words) {
        if (storage.size() >= 3 * size_t(words)) return;
        storage.resize(3 * words);
        candidates = storage.data();
        branches = candidates + words;
        forced = branches + words;
    }
};

class Visitor {
public:
    std::vector<int> clique;
    std::vector<Node> path;

    virtual ~Visitor() = default;
    virtual int target() = 0;
    virtual void found_clique() = 0;
    // Called before each branch of path[depth]. May take branches from any node on the path.
    virtual void before_branch(int depth) = 0;
};

template <class Cpu>
class Tree {
public:
    Tree(const Problem& problem, Visitor& visitor)
        : problem(problem), visitor(visitor), clique(visitor.clique), path(visitor.path),
          subgraphs(problem.graph, problem.whole) {}

    // Cuts out the task's matrix. Returns false if it plainly holds no clique of the size sought.
    bool load(const Task& task) {
        return Cpu::run([&] {
            clique = task.clique;
            const int size = int(task.candidates.size());
            subgraphs.template cut<Cpu>(task.candidates.data(), size, width_for(size), loaded);
            classes.reserve(size, loaded.words);
            if (path.size() < size_t(size) + 2) path.resize(size + 2);
            for (int depth = 0; depth < size + 2; ++depth) path[depth].reserve(loaded.words);
            if (problem.colours) return note_colours(loaded), true;
            if (!clique.empty()) {
                if (clique.size() > 1 || need() < 3) return true;
                bool promising = false;
                fill_bits(path[0].candidates, loaded.words, size);
                with_width(loaded.words, [&](auto w) { promising = choose<w>(loaded, path[0]); });
                if (!promising) return false;
            }
            reorder.apply(loaded, need(), sorted);
            std::swap(loaded, sorted);
            return true;
        });
    }

    void search() {
        fill_bits(path[0].candidates, loaded.words, loaded.size);
        with_width(loaded.words, [&](auto width) { visit<width>(loaded, 0); });
    }

private:
    static constexpr int WORTH_NARROWING = 6;  // branches

    const Problem& problem;
    Visitor& visitor;
    std::vector<int>& clique;
    std::vector<Node>& path;
    Subgraphs subgraphs;
    Reorder reorder;
    Classes classes;
    BitMatrix loaded, sorted, narrowed[WIDTH_COUNT];
    std::vector<Word> colourings[WIDTH_COUNT];  // of the path's matrix of each width

    int need() { return visitor.target() - int(clique.size()); }

    void note_colours(const BitMatrix& matrix) {
        std::vector<Word>& sets = colourings[width_index(64 * matrix.words)];
        sets.clear();
        for (int v = 0, last = -1; v < matrix.size; ++v) {
            const int colour = problem.colours[matrix.labels[v]];
            if (std::exchange(last, colour) != colour) sets.resize(sets.size() + matrix.words);
            add_bit(&sets[sets.size() - matrix.words], v);
        }
    }

    template <int W>
    bool choose(const BitMatrix& matrix, Node& node) {
        const int needed = std::max(need(), 1);
        return Cpu::run([&] {
            Bits<W>& candidates = *Bits<W>::at(node.candidates);
            return candidates.count() >= needed &&
                   choose_branches<Cpu>(Bits<W>::at(matrix.row(0)), colourings[width_index(64 * W)],
                                        classes, needed, candidates, *Bits<W>::at(node.branches),
                                        *Bits<W>::at(node.forced));
        });
    }

    template <int W>
    void visit(const BitMatrix& matrix, int depth) {
        Node& node = path[depth];
        const size_t size_before = clique.size();
        if (Bits<W>::at(node.candidates)->any()) {
            if (!choose<W>(matrix, node)) return;
            Bits<W>::at(node.forced)->for_each([&](int v) { clique.push_back(matrix.labels[v]); });
        }
        if (!Bits<W>::at(node.candidates)->any()) {
            if (need() <= 0) visitor.found_clique();
        } else if (!narrow_and_branch<W>(matrix, depth)) {
            branch<W>(matrix, depth);
        }
        clique.resize(size_before);
    }

    // Once the candidates fit into fewer words, a matrix of their own is quicker to search.
    template <int W>
    bool narrow_and_branch(const BitMatrix& matrix, int depth) {
        if constexpr (W == 1) return false;
        Node& node = path[depth];
        const int size = Bits<W>::at(node.candidates)->count(), index = width_index(size);
        if (WIDTHS[index] == W || Bits<W>::at(node.branches)->count() < WORTH_NARROWING)
            return false;
        BitMatrix& narrow = narrowed[index];
        Cpu::run([&] {
            narrow.template pack<Cpu>(matrix, node.candidates, W, WIDTHS[index]);
            std::fill(node.forced, node.forced + W, 0);
            with_mask<Cpu>(node.candidates, W, [&](auto extract) {
                pack_bits(node.branches, node.candidates, W, node.forced, extract);
            });
            std::swap(node.branches, node.forced);
            fill_bits(node.candidates, narrow.words, size);
            if (problem.colours) note_colours(narrow);
        });
        with_width(narrow.words, [&](auto width) {
            if constexpr (width < W) branch<width>(narrow, depth);
        });
        return true;
    }

    // A branch sees the branches before it, but not those after it: each clique is met once.
    template <int W>
    void branch(const BitMatrix& matrix, int depth) {
        Cpu::run([&] {
            Node& node = path[depth];
            node.matrix = &matrix;
            node.clique_size = clique.size();
            Bits<W>& candidates = *Bits<W>::at(node.candidates);
            Bits<W>& branches = *Bits<W>::at(node.branches);
            while (branches.any()) {
                visitor.before_branch(depth);
                if (!branches.any()) break;
                const int v = branches.first();
                branches.drop(v);
                *Bits<W>::at(path[depth + 1].candidates) =
                    (candidates - branches) & *Bits<W>::at(matrix.row(v));
                clique.push_back(matrix.labels[v]);
                visit<W>(matrix, depth + 1);
                clique.pop_back();
            }
        });
    }
};
