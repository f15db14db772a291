// Puts a neighbourhood into its own degeneracy order, in which greedy colourings are tighter.
#pragma once
#include "solvers/builtin/engine/bits.hpp"

class Reorder {
public:
    // Leaves out the vertices whose core is too shallow for a clique of size `need`.
    INLINED void apply(const BitMatrix& graph, int need, BitMatrix& sorted) {
        peel(graph, need);
        const int size = int(order.size());
        sorted.reset(size, width_for(size));
        place.resize(graph.size);
        std::fill(left.begin(), left.end(), 0);
        for (int i = 0; i < size; ++i) {
            const int v = order[size - 1 - i];
            place[v] = i;
            sorted.labels[i] = graph.labels[v];
            add_bit(left.data(), v);
        }
        for (int v : order) {
            Word* row = sorted.row(place[v]);
            if (flip) fill_bits(row, sorted.words, size);
            for_each_listed(graph, v, [&](int u) { flip_bit(row, place[u]); });
        }
    }

private:
    std::vector<int> order, place, keys;
    std::vector<Word> left;
    Word flip;  // all ones where non-edges are fewer than edges, and so quicker to visit

    template <class Visit>
    INLINED void for_each_listed(const BitMatrix& graph, int v, Visit visit) {
        for (int w = 0; w < graph.words; ++w)
            for (Word word = (graph.row(v)[w] ^ flip) & left[w]; word; word &= word - 1)
                visit(64 * w + lowest_bit(word));
    }

    INLINED void peel(const BitMatrix& graph, int need) {
        const int n = graph.size;
        int64_t entries = 0;
        keys.resize(n);
        for (int v = 0; v < n; ++v) entries += keys[v] = count_bits(graph.row(v), graph.words);
        flip = 2 * entries > int64_t(n) * n ? ~Word(0) : 0;
        left.resize(graph.words);
        fill_bits(left.data(), graph.words, n);
        order.clear();
        int* key = keys.data();
        const int change = flip ? 1 : -1;
        for (int removed = 0; removed < n; ++removed) {
            int least = INT32_MAX;
            for (int u = 0; u < n; ++u) least = std::min(least, key[u]);
            int v = n - 1;
            while (key[v] != least) --v;
            const int degree = flip ? least - removed : least;
            if (!order.empty() || degree >= need - 1) order.push_back(v);
            drop_bit(left.data(), v);
            key[v] = INT32_MAX;
            for_each_listed(graph, v, [&](int u) { key[u] += change; });
        }
    }
};
