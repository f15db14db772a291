// Bounds the weight of cliques by independent sets, each of which covers a share of every member's
// weight (Tavares). A clique meets each set once at most, so it weighs no more than all shares.
#pragma once
#include "solvers/builtin/engine/bits.hpp"
#include "solvers/builtin/weighted/weights.hpp"

class Cover {
public:
    void reserve(int size) { uncovered.resize(size), members.resize(size), places.resize(size); }

    // Drops what shares of `budget` in all can cover. A heavier clique needs a vertex that is left.
    template <class Cpu, int W>
    void drop(const Bits<W>* rows, const Weight* weights, Weight budget, Bits<W>& left) {
        if constexpr (W > 1) {
            const int size = left.count();
            if (size <= 64) return narrowly<Cpu, 1>(rows, weights, budget, left);
            if (W > 2 && size <= 128) return narrowly<Cpu, 2>(rows, weights, budget, left);
        }
        left.for_each([&](int v) { uncovered[v] = weights[v]; });
        left = spend(rows, budget, left);
    }

private:
    std::vector<Weight> uncovered;
    std::vector<int> members, places;

    // A vertex is met in several sets, so it pays to move the few candidates into fewer words.
    template <class Cpu, int NARROW, int W>
    void narrowly(const Bits<W>* rows, const Weight* weights, Weight budget, Bits<W>& left) {
        int size = 0;
        Weight sum = 0;
        left.for_each([&](int v) {
            sum = capped_sum(sum, uncovered[size] = weights[v]);
            places[size++] = v;
        });
        Bits<NARROW> narrow[64 * NARROW], all = {};
        if (sum > budget) {
            fill_bits(all.word, NARROW, size);
            with_mask<Cpu>(left.word, W, [&](auto extract) {
                for (int i = 0; i < size; ++i)
                    narrow[i] = packed<NARROW>(rows[places[i]], left, extract);
            });
        }
        left = {};
        spend(narrow, budget, all).for_each([&](int i) { left.add(places[i]); });
    }

    template <int NARROW, int W, class Extract>
    static Bits<NARROW> packed(const Bits<W>& row, const Bits<W>& mask, Extract extract) {
        Bits<NARROW> bits = {};
        if constexpr (NARROW > 1) pack_bits(row.word, mask.word, W, bits.word, extract);
        else
            for (int w = W - 1; w >= 0; --w)
                bits.word[0] = bits.word[0] << (popcount(mask.word[w]) & 63) |
                               extract(row.word[w], w);
        return bits;
    }

    template <int W>
    Bits<W> spend(const Bits<W>* rows, Weight budget, Bits<W> left) {
        Weight* __restrict rest = uncovered.data();
        int* __restrict set = members.data();
        while (budget && left.any()) {
            Bits<W> free = left;
            Weight share = budget;
            int count = 0;
#pragma GCC unroll 8
            for (int w = 0; w < W; ++w)
                for (Word open = free.word[w]; open;) {
                    const int v = set[count++] = 64 * w + lowest_bit(open);
                    share = std::min(share, rest[v]);
                    open &= (open - 1) & ~rows[v].word[w];
                    for (int later = w + 1; later < W; ++later)
                        free.word[later] &= ~rows[v].word[later];
                }
            budget -= share;
            for (int i = 0; i < count; ++i) {
                const int v = set[i];
                rest[v] -= share;
                left.word[W == 1 ? 0 : v >> 6] ^= Word(!rest[v]) << (v & 63);
            }
        }
        return left;
    }
};
