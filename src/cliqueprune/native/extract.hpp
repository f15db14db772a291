// Moves the bits of a word that lie under a mask together, for many words and the same mask.
#pragma once
#include <vector>

#include "native/cpu.hpp"

// A bit drops by the number of gaps below it: in six rounds, one for each binary digit of that.
class Drops {
public:
    explicit Drops(Word places) : mask(places) {
        Word gaps = ~places << 1;
        for (int round = 0; round < 6; ++round) {
            Word odd = gaps;
            for (int reach = 1; reach < 64; reach *= 2) odd ^= odd << reach;
            moving[round] = odd & places;
            places = dropped(places, round);
            gaps &= ~odd;
        }
    }

    Word operator()(Word word) const {
        if (!mask) return 0;
        word &= mask;
        for (int round = 0; round < 6; ++round) word = dropped(word, round);
        return word;
    }

private:
    Word mask, moving[6];

    Word dropped(Word word, int round) const {
        return (word & ~moving[round]) | (word & moving[round]) >> (1 << round);
    }
};

// Calls code(extract), where extract(word, w) gives the bits of `word` under mask[w].
template <class Cpu, class Code>
INLINED inline void with_mask(const Word* mask, int words, Code code) {
    if (Cpu::extracts_quickly())
        return code([&](Word word, int w) INLINED { return Cpu::extract(word, mask[w]); });
    const std::vector<Drops> drops(mask, mask + words);
    code([&](Word word, int w) INLINED { return drops[w](word); });
}
