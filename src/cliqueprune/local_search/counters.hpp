// A small number for each vertex, in binary: one set of vertices for each bit, so that a few
// instructions count up or down for 256 vertices at once.
#pragma once
#include "native/bit_matrix.hpp"

constexpr int BLOCK = 4;  // words. The rows of a searched matrix are whole blocks.
using Block [[gnu::vector_size(BLOCK * sizeof(Word)), gnu::aligned(8), gnu::may_alias]] = Word;

inline int padded_words(int bits) { return (std::max(1, words_for(bits)) + BLOCK - 1) / BLOCK * BLOCK; }
inline Block* blocks(Word* set) { return reinterpret_cast<Block*>(set); }
inline const Block* blocks(const Word* set) { return reinterpret_cast<const Block*>(set); }

class Counters {
public:
    int planes = 0;

    void reset(int row_words, int bits) {
        words = row_words;
        planes = bits;
        counts.assign(planes * words, 0);
    }

    void widen() { counts.resize(++planes * words, 0); }
    const Word* plane(int bit) const { return counts.data() + bit * words; }

    // `change(b, moved, down)` names the vertices of block b that move by one, and of those the
    // ones that move down. `look(b, odd, several)` then sees which are odd, and which exceed 1.
    template <class Change, class Look>
    [[gnu::always_inline]] void count(Change change, Look look) {
        const int width = words / BLOCK, top = planes;
        Block* const all = blocks(counts.data());
        for (int b = 0; b < width; ++b) {
            Block ripple, down, several{};
            change(b, ripple, down);
            const Block odd = all[b] ^ ripple;
            ripple &= all[b] ^ down;
            all[b] = odd;
            for (int p = 1; p < top; ++p) {
                const Block before = all[p * width + b];
                several |= all[p * width + b] = before ^ ripple;
                ripple &= before ^ down;
            }
            look(b, odd, several);
        }
    }

private:
    int words = 0;
    std::vector<Word> counts;
};
