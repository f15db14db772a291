// A clique that changes by one vertex at a time, and knows which vertices could enter it.
#pragma once
#include "local_search/counters.hpp"
#include "native/random.hpp"

class Clique {
public:
    static constexpr int NONE = -1;

    const BitMatrix* graph;
    int words, size;
    std::vector<Word> members;
    std::vector<Word> allowed;      // to enter; the walk keeps it, and each change reads it
    std::vector<Word> fits, swaps;  // allowed vertices that miss no member, and just one
    bool can_grow, can_swap;

    void start(const BitMatrix& matrix) {
        graph = &matrix;
        words = matrix.words;
        for (auto* set : {&allowed, &fits, &swaps}) set->resize(words);
        everyone.assign(words, ~Word(0));
        before.resize(words);
        clear();
    }

    void clear() {
        size = 0;
        members.assign(words, 0);
        misses.reset(words, 1);
        allow_all();
    }

    void allow_all() {
        fill_bits(allowed.data(), words, graph->size);
        for (int w = 0; w < words; ++w) allowed[w] &= ~members[w];
    }

    // One vertex enters and one leaves; either may be NONE. The one that leaves is not allowed.
    void change(int in, int out) {
        if (in != NONE) add_bit(members.data(), in), drop_bit(allowed.data(), in), ++size;
        if (out != NONE) drop_bit(members.data(), out), --size;
        if (size >> misses.planes) misses.widen();
        const Block *entering = row(in), *leaving = row(out), *may = blocks(allowed.data());
        Block *fit = blocks(fits.data()), *swap = blocks(swaps.data()), any_fit{}, any_swap{};
        misses.count(
            [&](int b, Block& moved, Block& down) {
                moved = entering[b] ^ leaving[b];
                down = entering[b];
            },
            [&](int b, const Block& odd, const Block& several) {
                any_fit |= fit[b] = may[b] & ~several & ~odd;
                any_swap |= swap[b] = may[b] & ~several & odd;
            });
        can_grow = any_fit[0] | any_fit[1] | any_fit[2] | any_fit[3];
        can_swap = any_swap[0] | any_swap[1] | any_swap[2] | any_swap[3];
    }

    // The one member that v, a vertex of `swaps`, is not adjacent to.
    int opponent(int v) const {
        const Word *row = graph->row(v), *in = members.data();
        int place = 0;
        for (int w = 0; w < words; ++w) place += (in[w] & ~row[w]) ? w : 0;
        return 64 * place + lowest_bit(in[place] & ~row[place]);
    }

    // Any member of a set that is not empty. It has no branches, which would be mispredicted.
    int any_of(const std::vector<Word>& set, Random& random) {
        const int n = words;
        int total = 0, place = -1;
        for (int w = 0; w < n; ++w) before[w] = total, total += popcount(set[w]);
        const int rank = random.below(total);
        for (int w = 0; w < n; ++w) place += before[w] <= rank;
        Word word = set[place];
        for (int skip = rank - before[place]; skip; --skip) word &= word - 1;
        return 64 * place + lowest_bit(word);
    }

    int work_per_change() const { return 24 + words * (6 + misses.planes) / 8; }

private:
    Counters misses;  // how many members each vertex is not adjacent to
    std::vector<Word> everyone;
    std::vector<int> before;

    const Block* row(int v) const { return blocks(v == NONE ? everyone.data() : graph->row(v)); }
};
