// Decides which candidates a node must branch on. No rule here loses a clique of the size sought.
#pragma once
#include "solvers/builtin/propagation.hpp"

// Takes a greedy independent set out of `left`.
template <int W>
Bits<W> take_class(const Bits<W>* rows, Bits<W>& left) {
    Bits<W> taken = left;
#pragma GCC unroll 8
    for (int w = 0; w < W; ++w)
        for (Word open = taken.word[w]; open;) {
            const Bits<W>& row = rows[64 * w + lowest_bit(open)];
            open &= (open - 1) & ~row.word[w];
            for (int later = w; later < W; ++later) taken.word[later] &= ~row.word[later];
        }
    left -= taken;
    return taken;
}

// With just as many classes as vertices needed, each class must give one: a candidate without a
// neighbour in some class goes, lone members are `forced`, and the smallest class is enough.
template <int W>
bool branch_on_partition(const Bits<W>* rows, Bits<W>* classes, int count, Bits<W>& candidates,
                         Bits<W>& branches, Bits<W>& forced) {
    Bits<W> alive = candidates;
    for (bool first = true, changed = true; changed; first = false) {
        changed = false;
        for (int c = count - 1; c >= 0; --c) {
            if (!first && !(classes[c] - alive).any()) continue;
            Bits<W> supported = classes[c] &= alive;
            if (!supported.any()) return false;
            classes[c].for_each([&](int v) { supported |= rows[v]; });
            changed |= (alive - supported).any();
            alive &= supported;
        }
    }
    int smallest = 64 * W + 1;
    branches = {};
    for (int c = count - 1; c >= 0; --c) {
        const int size = classes[c].count();
        if (size == 1) forced |= classes[c];
        else if (size < smallest) smallest = size, branches = classes[c];
    }
    candidates = alive - forced;
    return true;
}

// Every clique of `need` or more candidates holds all of `forced` and, if there are `branches`,
// one of them. Returns false if there is no such clique.
template <int W>
bool choose_branches(const Bits<W>* rows, Classes& scratch, int need, Bits<W>& candidates,
                     Bits<W>& branches, Bits<W>& forced) {
    Bits<W>* classes = Bits<W>::at(scratch.members.data());
    Bits<W> left = candidates;
    for (int c = 0; c < need - 1; ++c) {
        classes[c] = take_class(rows, left);
        if (!left.any()) return false;
    }
    forced = {};
    Bits<W> beyond = left;
    classes[need - 1] = take_class(rows, beyond);
    if (!beyond.any())
        return branch_on_partition(rows, classes, need, candidates, branches, forced);

    Propagation<W> propagation(rows, scratch, need - 1);
    branches = {};
    left.for_each([&](int v) {
        if (!propagation.absorb(v)) branches.add(v);
    });
    return branches.any();
}
