// Sets of vertices as arrays of words, and adjacency matrices made of them.
#pragma once
#include <algorithm>
#include <vector>

#include "native/extract.hpp"

inline int words_for(int bits) { return (bits + 63) / 64; }
inline void add_bit(Word* set, int v) { set[v >> 6] |= Word(1) << (v & 63); }
inline void drop_bit(Word* set, int v) { set[v >> 6] &= ~(Word(1) << (v & 63)); }
inline void flip_bit(Word* set, int v) { set[v >> 6] ^= Word(1) << (v & 63); }
inline bool has_bit(const Word* set, int v) { return set[v >> 6] >> (v & 63) & 1; }

inline void fill_bits(Word* set, int words, int count) {
    std::fill(set, set + words, 0);
    std::fill(set, set + count / 64, ~Word(0));
    if (count % 64) set[count / 64] = (Word(1) << count % 64) - 1;
}

inline int count_bits(const Word* set, int words) {
    int count = 0;
    for (int w = 0; w < words; ++w) count += popcount(set[w]);
    return count;
}

inline int count_common(const Word* one, const Word* other, int words) {
    int count = 0;
    for (int w = 0; w < words; ++w) count += popcount(one[w] & other[w]);
    return count;
}

// The member that has `rank` members before it.
inline int nth_bit(const Word* set, int rank) {
    int w = 0;
    while (popcount(set[w]) <= rank) rank -= popcount(set[w++]);
    Word word = set[w];
    while (rank--) word &= word - 1;
    return 64 * w + lowest_bit(word);
}

template <class Visit>
INLINED inline void for_each_bit(const Word* set, int words, Visit visit) {
    for (int w = 0; w < words; ++w)
        for (Word word = set[w]; word; word &= word - 1) visit(64 * w + lowest_bit(word));
}

// Writes the bits of `set` under `mask` to the front of `packed`, which must be zero.
template <class Extract>
INLINED inline void pack_bits(const Word* set, const Word* mask, int words, Word* packed,
                              Extract extract) {
    int filled = 0;
    Word current = 0;
    for (int w = 0; w < words; ++w) {
        const Word piece = extract(set[w], w);
        const int length = popcount(mask[w]);
        current |= piece << filled;
        if (filled + length >= 64) {
            *packed++ = current;
            current = filled ? piece >> (64 - filled) : 0;
        }
        filled = (filled + length) & 63;
    }
    if (filled) *packed = current;
}

// A subgraph: vertex i of the matrix is vertex labels[i] of the graph.
struct BitMatrix {
    int size = 0, words = 0;
    std::vector<Word> bits;
    std::vector<int> labels;

    Word* row(int v) { return bits.data() + size_t(v) * words; }
    const Word* row(int v) const { return bits.data() + size_t(v) * words; }

    void reset(int vertices, int row_words) {
        size = vertices;
        words = row_words;
        bits.assign(size_t(size) * words, 0);
        labels.resize(size);
    }

    // Becomes the part of `whole` on the vertices in `mask`, in the same order.
    template <class Cpu>
    INLINED void pack(const BitMatrix& whole, const Word* mask, int mask_words, int row_words) {
        reset(count_bits(mask, mask_words), row_words);
        int next = 0;
        with_mask<Cpu>(mask, mask_words, [&](auto extract) INLINED {
            for_each_bit(mask, mask_words, [&](int v) INLINED {
                pack_bits(whole.row(v), mask, mask_words, row(next), extract);
                labels[next++] = whole.labels[v];
            });
        });
    }
};
