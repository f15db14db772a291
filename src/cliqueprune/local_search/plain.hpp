// The plain walk, a tabu search: add a vertex if one fits, else swap one in, else drop one.
#pragma once
#include "local_search/clique.hpp"
#include "local_search/trail.hpp"

class PlainWalk {
public:
    // Meets at least one clique, however little work is allowed.
    void run(const BitMatrix& graph, Trail& trail, Random& random) {
        if (!graph.size) return;
        clique.start(graph);
        std::fill_n(calendar, CALENDAR, Clique::NONE);
        clique.change(random.below(graph.size), Clique::NONE);
        for (int stalled = 0;; ++stalled) {
            if (!clique.can_grow) trail.note(clique.members.data(), clique.size);
            if (!trail.step(clique.work_per_change()) && trail.best_size) return;
            release();
            if (clique.can_grow) {
                clique.change(clique.any_of(clique.fits, random), Clique::NONE);
            } else if (stalled > PATIENCE + 2 * clique.size) {
                force(random.below(graph.size), trail, random);
                stalled = 0;
            } else if (clique.can_swap) {
                const int v = clique.any_of(clique.swaps, random);
                clique.change(v, banned(clique.opponent(v), random));
            } else if (clique.size) {
                clique.change(Clique::NONE, banned(clique.any_of(clique.members, random), random));
            } else {
                clique.change(Clique::NONE, Clique::NONE);  // waits for a ban to end
            }
        }
    }

private:
    static constexpr int CALENDAR = 64, PATIENCE = 40, TENURE = 5;  // steps

    Clique clique;
    int calendar[CALENDAR];  // the vertex that is allowed again at each coming step
    unsigned today = 0;

    // Adds v, and drops the members that are not adjacent to it.
    void force(int v, Trail& trail, Random& random) {
        if (has_bit(clique.members.data(), v)) return;
        for (int w = 0; w < clique.words; ++w)
            for (Word out = clique.members[w] & ~clique.graph->row(v)[w]; out; out &= out - 1) {
                clique.change(Clique::NONE, banned(64 * w + lowest_bit(out), random));
                trail.spend(clique.work_per_change() / 2);
            }
        clique.change(v, Clique::NONE);
    }

    int banned(int v, Random& random) {
        for (int wait = TENURE + random.below(TENURE); wait < CALENDAR; ++wait)
            if (int& day = calendar[(today + wait) % CALENDAR]; day == Clique::NONE) return day = v;
        add_bit(clique.allowed.data(), v);
        return v;
    }

    void release() {
        const int v = std::exchange(calendar[++today % CALENDAR], Clique::NONE);
        if (v != Clique::NONE && !has_bit(clique.members.data(), v)) add_bit(clique.allowed.data(), v);
    }
};
