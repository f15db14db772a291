// Decides which candidates a node must branch on. No rule here loses a clique of the size sought.
#pragma once
#include "solvers/builtin/cliques/lanes.hpp"
#include "solvers/builtin/cliques/partition.hpp"
#include "solvers/builtin/cliques/propagation.hpp"

// The candidates `left` over by `count` classes, less those that the classes can absorb.
template <class Cpu, int W>
INLINED inline Bits<W> not_absorbed(const Bits<W>* rows, Classes& classes, int count, int largest,
                                    const Bits<W>& candidates, const Bits<W>& left) {
    const Bits<W> covered = candidates - left;
    if constexpr (Cpu::SHUFFLES && W <= MAX_LANE_WORDS) {
        const int lanes = largest <= MAX_LANE_MEMBERS ? count + left.count() : INT32_MAX;
        if (lanes <= LANES_IN_BLOCK)
            return Propagation<W, Lanes<W, 1>>(rows, classes, count, covered).absorb_all(left);
        if (lanes <= 2 * LANES_IN_BLOCK)
            return Propagation<W, Lanes<W, 2>>(rows, classes, count, covered).absorb_all(left);
        if (W > 1 && lanes <= 3 * LANES_IN_BLOCK)
            return Propagation<W, Lanes<W, 3>>(rows, classes, count, covered).absorb_all(left);
    }
    return Propagation<W, Counters<W>>(rows, classes, count, covered).absorb_all(left);
}

// Every clique of `need` or more candidates holds all of `forced` and, if there are `branches`,
// one of them. Returns false if there is no such clique. `given` may hold a colouring of all rows.
template <class Cpu, int W>
INLINED inline bool choose_branches(const Bits<W>* rows, const std::vector<Word>& given,
                                    Classes& classes, int need, Bits<W>& candidates,
                                    Bits<W>& branches, Bits<W>& forced) {
    Bits<W>* members = Bits<W>::at(classes.members.data());
    // A given colouring that is tight must stay: greedy would fill small classes up from others.
    int count = 0;
    for (size_t at = 0; at < given.size() && count <= need; at += W)
        count += (members[count] = *Bits<W>::at(&given[at]) & candidates).any();
    if (given.empty() || count > need) {
        Bits<W> left = candidates;
        int largest = 0;
        for (count = 0; count < need - 1; ++count) {
            largest = std::max(largest, classes.take(count, rows, left));
            if (!left.any()) return false;
        }
        Bits<W> beyond = left;
        classes.take(count++, rows, beyond);
        if (beyond.any()) {
            forced = {};
            branches = not_absorbed<Cpu>(rows, classes, need - 1, largest, candidates, left);
            return branches.any();
        }
    }
    Partition<W> partition(rows, members, classes.sizes.data(), count);
    return count == need && partition.choose(candidates, branches, forced);
}
