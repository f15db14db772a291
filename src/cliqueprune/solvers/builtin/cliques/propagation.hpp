// Shows that one more vertex cannot raise the bound of a set of colour classes.
//
// A clique takes at most one vertex from each class. If taking v forces choices that leave some
// class with nothing to offer, then no clique meets all of those classes and v too: v joins as a
// class of its own, and the bound stays. The classes of the conflict get a shared excuse, which
// one of them may use in place of a vertex, so they can serve in later conflicts.
#pragma once
#include "solvers/builtin/cliques/classes.hpp"

template <int W, class Tally>
class Propagation {
public:
    // `covered` is the union of the `count` classes.
    INLINED Propagation(const Bits<W>* rows, Classes& classes, int count, const Bits<W>& covered)
        : rows(rows), members(Bits<W>::at(classes.members.data())),
          removed(Bits<W>::at(classes.removed.data())), excuses(classes.excuses.data()),
          steps(classes.steps.data()), count(count), covered(covered),
          tally(classes, count, covered) {
        std::fill(excuses, excuses + count, 0);
    }

    // Returns the vertices that could not join.
    INLINED Bits<W> absorb_all(Bits<W> vertices) {
        int failures = 0;
        Bits<W>(vertices).for_each([&](int v) INLINED {
            if (failures < MAX_FAILURES && next_excuse && absorb(v)) vertices.drop(v), failures = 0;
            else ++failures;
        });
        return vertices;
    }

private:
    static constexpr int MAX_FAILURES = 3;  // in a row; after that a success is rare

    const Bits<W>* rows;
    Bits<W>*members, *removed;
    Word* excuses;
    Classes::Step* steps;
    int count;
    Bits<W> covered;
    Word next_excuse = 1;
    Tally tally;

    INLINED bool absorb(int v) {
        Bits<W> alive = covered & rows[v], gone = covered - alive;
        Word usable = ~Word(0);
        tally.start();
        for (int depth = 0;; ++depth) {
            const auto [emptied, c] = tally.scarce(gone, alive);
            if (emptied >= 0) return excuse_conflict(v, emptied, depth), true;
            if (c < 0) return false;
            tally.settle(c);
            const Word excuse = excuses[c] & usable;
            if (excuse) {
                usable &= ~excuse;
                tally.spend(excuse);
                gone = {};
            } else {
                gone = alive - rows[(members[c] & alive).first()];
                alive -= gone;
            }
            removed[depth] = gone;
            steps[depth] = {c, excuse};
        }
    }

    // Walks back from the emptied class, through just the steps that emptied it.
    INLINED void excuse_conflict(int v, int emptied, int depth) {
        Bits<W> missed = members[emptied];
        Word spent = excuses[emptied];
        members[count] = {};
        members[count].add(v);
        covered |= members[count];
        excuses[count] = 0;
        tally.add_class(v, next_excuse);
        excuse(count++);
        excuse(emptied);
        while (depth--) {
            if (!((steps[depth].excuse & spent) | (removed[depth] & missed).any())) continue;
            const int c = steps[depth].forced_class;
            missed |= members[c];
            spent |= excuses[c];
            excuse(c);
        }
        next_excuse <<= 1;
    }

    void excuse(int c) { excuses[c] |= next_excuse, tally.add_excuse(c, next_excuse); }
};
