// Bron and Kerbosch's search with Tomita's pivot, for maximal cliques of the pass's size or more.
#pragma once
#include "solvers/builtin/engine/walker.hpp"

class Pivoting : public Walker<Pivoting> {
public:
    std::vector<uint64_t> sizes;  // how many cliques of each size this thread has met

    // A clique is written as the sorted `ranks` of its vertices, and -1.
    Pivoting(Pass& pass, const int* ranks)
        : Walker(pass), graph(pass.problem.graph), ranks(ranks), place(graph.n, -1) {}

private:
    friend Walker;

    // A witness is adjacent to the whole clique and no candidate. While it stays adjacent, the
    // clique is not maximal. Each is a row of the matrix: those from outside follow its own.
    struct Range {
        size_t first, last;
    };

    const Csr graph;
    const int* ranks;
    std::vector<int> place, witnesses;
    std::vector<Range> ranges;  // for each node on the path, its part of `witnesses`

    int need() const { return pass.goal.size - int(clique.size()); }

    template <class Cpu>
    bool load() {
        const int size = int(task.candidates.size());
        if (size < need()) return false;
        if (!size) {
            bool is_maximal = true;
            for_each_outsider([&](int) { return is_maximal = false; });
            if (is_maximal) report();
            return false;
        }
        cut_candidates<Cpu>();
        for (int i = 0; i < size; ++i) place[task.candidates[i]] = i;
        const bool is_open = for_each_outsider([&](int x) { return add_witness(x); });
        for (int v : task.candidates) place[v] = -1;

        const size_t rows = matrix.labels.size();
        if (ranges.size() < path.size()) ranges.resize(path.size());
        ranges[0] = {0, rows - size};
        make_room(0);
        std::iota(witnesses.begin(), witnesses.begin() + ranges[0].last, size);
        return is_open;
    }

    // The clique's other common neighbours, for as long as `visit` returns true.
    template <class Visit>
    bool for_each_outsider(Visit visit) {
        for (auto x = graph.begin(clique[0]); x != graph.end(clique[0]); ++x) {
            auto is_near = [&](int v) { return std::binary_search(graph.begin(v), graph.end(v), *x); };
            if (place[*x] < 0 && std::all_of(clique.begin() + 1, clique.end(), is_near) && !visit(*x))
                return false;
        }
        return true;
    }

    // False if x extends every clique of the task. All candidates come before the root.
    bool add_witness(int x) {
        const size_t start = matrix.bits.size();
        matrix.bits.resize(start + matrix.words);
        int count = 0;
        for (auto u = graph.begin(x), end = graph.end(x); u != end && *u < clique[0]; ++u)
            if (place[*u] >= 0) add_bit(matrix.bits.data() + start, place[*u]), ++count;
        if (count >= std::max(need(), 1)) matrix.labels.push_back(x);
        else matrix.bits.resize(start);
        return count < matrix.size;
    }

    void make_room(size_t first) {
        if (witnesses.size() < first + matrix.labels.size())
            witnesses.resize(2 * (first + matrix.labels.size()));
    }

    template <class Cpu, int W>
    bool open(int depth, int v) {
        const Bits<W>* rows = Bits<W>::at(matrix.row(0));
        Bits<W> candidates = *Bits<W>::at(path[depth].candidates);
        int size = candidates.count();
        if (size < need()) return false;
        if (depth) inherit_witnesses<W>(depth, v);

        Bits<W> forced = {};
        int pivot = -1, most = -1;
        for (int before = 0; size != before;) {
            before = size, forced = {}, most = -1;
            Bits<W>(candidates).for_each([&](int u) {
                const int degree = (rows[u] & candidates).count();
                if (degree < need() - 1) candidates.drop(u), --size;
                else if (degree == size - 1) forced.add(u);
                else if (degree > most) most = degree, pivot = u;
            });
            if (size < need()) return false;
        }
        candidates -= forced;
        forced.for_each([&](int u) { clique.push_back(matrix.labels[u]), --size, --most; });

        Range& range = ranges[depth];
        const int useful = std::max(need(), 1);
        size_t kept = range.first;
        bool by_witness = false;
        for (size_t i = range.first; i < range.last; ++i) {
            const int x = witnesses[i];
            if ((forced - rows[x]).any()) continue;
            const int degree = (rows[x] & candidates).count();
            if (degree == size) return false;
            if (degree < useful) continue;
            witnesses[kept++] = x;
            if (degree < most) continue;
            if (degree > most || !by_witness || matrix.labels[x] < matrix.labels[pivot])
                most = degree, pivot = x, by_witness = true;
        }
        range.last = kept;
        if (!size) return report(), false;

        // Donations take candidates away, and those become witnesses: so keep a copy.
        *Bits<W>::at(path[depth].candidates) = *Bits<W>::at(path[depth].forced) = candidates;
        *Bits<W>::at(path[depth].branches) = candidates - rows[pivot];
        return true;
    }

    template <int W>
    void inherit_witnesses(int depth, int v) {
        const Bits<W>* rows = Bits<W>::at(matrix.row(0));
        const Range above = ranges[depth - 1];
        make_room(above.last);
        int* list = witnesses.data();
        size_t last = above.last;
        for (size_t i = above.first; i < above.last; ++i)
            last += has_bit(rows[list[last] = list[i]].word, v);
        const Bits<W> near = *Bits<W>::at(path[depth - 1].forced) & rows[v];
        (near - *Bits<W>::at(path[depth].candidates)).for_each([&](int u) { list[last++] = u; });
        ranges[depth] = {above.last, last};
    }

    void report() {
        if (sizes.size() <= clique.size()) sizes.resize(clique.size() + 1);
        ++sizes[clique.size()];
        if (pass.listing.load(std::memory_order_relaxed)) write();
    }

    __attribute__((noinline)) void write() {
        for (int v : clique) cliques.push_back(ranks[v]);
        std::sort(cliques.end() - clique.size(), cliques.end());
        cliques.push_back(-1);
        if (cliques.size() >= BATCH_VERTICES) flush(false);
    }
};
