// Shows that one more vertex cannot raise the bound of a set of colour classes.
//
// A clique takes at most one vertex from each class. If taking v forces choices that leave some
// class with nothing to offer, then no clique meets all of those classes and v too: v joins as a
// class of its own, and the bound stays. The classes of the conflict get a shared excuse, which
// one of them may use in place of a vertex, so they can serve in later conflicts.
#pragma once
#include "solvers/builtin/bits.hpp"

inline constexpr int MAX_EXCUSES = 64;

// Scratch memory for the classes of one node, allocated once for each thread.
struct Classes {
    struct Step {
        int forced_class;
        Word excuse;  // zero if the class was forced to a vertex
    };
    std::vector<Word> members, removed, excuses;
    std::vector<Step> steps;
    std::vector<int> open;

    void reserve(int vertices, int words) {
        const size_t classes = vertices + MAX_EXCUSES;
        for (auto* sets : {&members, &removed})
            if (sets->size() < classes * words) sets->resize(classes * words);
        if (open.size() >= classes) return;
        excuses.resize(classes);
        steps.resize(classes);
        open.resize(classes);
    }
};

template <int W>
class Propagation {
public:
    Propagation(const Bits<W>* rows, Classes& classes, int count)
        : rows(rows), members(Bits<W>::at(classes.members.data())),
          removed(Bits<W>::at(classes.removed.data())), excuses(classes.excuses.data()),
          steps(classes.steps.data()), open(classes.open.data()), count(count) {
        std::fill(excuses, excuses + count, 0);
    }

    bool absorb(int v) {
        if (!next_excuse) return false;
        Bits<W> alive = rows[v];
        Word usable = ~Word(0);
        int depth = 0, undecided = count;
        for (int c = 0; c < count; ++c) open[c] = c;
        for (int before = -1; depth > before;) {
            before = depth;
            int kept = 0;
            for (int i = 0; i < undecided; ++i) {
                const int c = open[i];
                const Bits<W> offer = members[c] & alive;
                const Word excuse = excuses[c] & usable;
                const int options = offer.count() + popcount(excuse);
                if (options > 1) {
                    open[kept++] = c;
                    continue;
                }
                if (!options) return excuse_conflict(v, c, depth), true;
                if (excuse) {
                    usable &= ~excuse;
                    removed[depth] = {};
                } else {
                    const Bits<W>& row = rows[offer.first()];
                    removed[depth] = alive - row;
                    alive &= row;
                }
                steps[depth++] = {c, excuse};
            }
            undecided = kept;
        }
        return false;
    }

private:
    const Bits<W>* rows;
    Bits<W>*members, *removed;
    Word* excuses;
    Classes::Step* steps;
    int* open;
    int count;
    Word next_excuse = 1;

    // Walks back from the emptied class, through just the steps that emptied it.
    void excuse_conflict(int v, int emptied, int depth) {
        Bits<W> missed = members[emptied];
        Word spent = excuses[emptied];
        excuses[emptied] |= next_excuse;
        while (depth--) {
            if (!(steps[depth].excuse & spent) && !(removed[depth] & missed).any()) continue;
            const int c = steps[depth].forced_class;
            missed |= members[c];
            spent |= excuses[c];
            excuses[c] |= next_excuse;
        }
        members[count] = {};
        members[count].add(v);
        excuses[count++] = next_excuse;
        next_excuse <<= 1;
    }
};
