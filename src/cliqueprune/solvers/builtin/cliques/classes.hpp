// The colour classes of one node, in memory that is allocated once for each thread.
#pragma once
#include "solvers/builtin/engine/bits.hpp"

inline constexpr int MAX_EXCUSES = 64;

struct Classes {
    struct Seat {
        uint16_t colour, rank;  // a vertex's class, and its place there
    };
    struct Step {
        int forced_class;
        Word excuse;  // zero if the class was forced to a vertex
    };
    std::vector<Word> members, removed, excuses;
    std::vector<Seat> seats;
    std::vector<Step> steps;
    std::vector<int> sizes, options;

    void reserve(int vertices, int words) {
        const size_t classes = vertices + MAX_EXCUSES;
        for (auto* sets : {&members, &removed})
            if (sets->size() < classes * words) sets->resize(classes * words);
        if (steps.size() >= classes) return;
        excuses.resize(classes), seats.resize(classes), steps.resize(classes);
        sizes.resize(classes), options.resize(classes);
    }

    // Takes a greedy independent set out of `left` as class c, and returns its size.
    template <int W>
    INLINED int take(int c, const Bits<W>* rows, Bits<W>& left) {
        Bits<W> taken = left;
        Seat* const seat = seats.data();
        int size = 0;
#pragma GCC unroll 8
        for (int w = 0; w < W; ++w)
            for (Word open = taken.word[w]; open;) {
                const int v = 64 * w + lowest_bit(open);
                seat[v] = {uint16_t(c), uint16_t(size++)};
                open &= (open - 1) & ~rows[v].word[w];
                for (int later = w; later < W; ++later) taken.word[later] &= ~rows[v].word[later];
            }
        left -= taken;
        Bits<W>::at(members.data())[c] = taken;
        return sizes[c] = size;
    }
};
