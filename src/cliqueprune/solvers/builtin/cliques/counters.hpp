// A tally of the options that each class has left, which counts down for every vertex that goes.
// It suits any size, and most of all nearly complete graphs, where few vertices go at a time.
#pragma once
#include "solvers/builtin/cliques/classes.hpp"

// The last class without an option, and the first with just one; -1 if there is none.
struct Scarce {
    int emptied, forced;
};

template <int W>
class Counters {
public:
    Counters(Classes& classes, int count, const Bits<W>&)
        : seats(classes.seats.data()), sizes(classes.sizes.data()),
          options(classes.options.data()), excuses(classes.excuses.data()), count(count) {
        for (int c = 0; c < count; ++c) mark(lone_at_first, c, sizes[c] == 1);
    }

    void start() {
        std::copy_n(sizes, count, options);
        lone = lone_at_first;
        emptied = -1;
    }

    INLINED Scarce scarce(const Bits<W>& gone, const Bits<W>&) {
        gone.for_each([&](int v) { lose_option(seats[v].colour); });
        return {emptied, lone.any() ? lone.first() : -1};
    }

    void settle(int c) { options[c] = -1, lone.drop(c); }

    void spend(Word excuse) {
        for (int c = 0; c < count; ++c)
            if (excuses[c] & excuse) lose_option(c);
    }

    void add_class(int v, Word) { seats[v].colour = uint16_t(count), sizes[count++] = 1; }
    void add_excuse(int c, Word) { ++sizes[c], lone_at_first.drop(c); }

private:
    Classes::Seat* seats;
    int *sizes, *options;
    const Word* excuses;
    int count, emptied = -1;
    Bits<W> lone_at_first{}, lone{};

    static void mark(Bits<W>& set, int c, bool on) {
        set.word[W == 1 ? 0 : c >> 6] |= Word(on) << (c & 63);
    }

    void lose_option(int c) {
        const int left = --options[c];
        mark(lone, c, left == 1);
        emptied = std::max(emptied, left ? -1 : c);
    }
};
