// A node with just as many classes as vertices needed. Each class must give one, as each variable
// of a constraint problem must take a value.
#pragma once
#include <limits>
#include <utility>

#include "solvers/builtin/engine/bits.hpp"

template <int W>
class Partition {
public:
    Partition(const Bits<W>* rows, Bits<W>* classes, int* sizes, int count)
        : rows(rows), classes(classes), sizes(sizes), count(count) {}

    // Lone members are `forced`, and the branches are one class. Returns false if a class runs out.
    INLINED bool choose(Bits<W>& candidates, Bits<W>& branches, Bits<W>& forced) {
        Bits<W> alive = candidates;
        if (!drop_unsupported(alive)) return false;
        int smallest = 64 * W;
        branches = forced = {};
        for (int c = 0; c < count; ++c)
            if (sizes[c] == 1) forced |= classes[c];
            else smallest = std::min(smallest, sizes[c]);
        candidates = alive -= forced;

        double least = std::numeric_limits<double>::infinity();
        for (int c = 0; c < count; ++c)
            if (sizes[c] > 1 && sizes[c] <= smallest + LEEWAY)
                if (const double cost = cost_of(c, alive - classes[c]); cost < least)
                    least = cost, branches = classes[c];
        return true;
    }

private:
    static constexpr int MAX_TESTED = 4;  // a larger class supports nearly every candidate
    static constexpr int LEEWAY = 1;

    const Bits<W>* rows;
    Bits<W>* classes;
    int* sizes;
    const int count;

    // A candidate without a neighbour in some class goes.
    INLINED bool drop_unsupported(Bits<W>& alive) {
        std::fill_n(sizes, count, 0);
        for (bool changed = true; changed;) {
            changed = false;
            for (int c = count - 1; c >= 0; --c) {
                Bits<W> supported = classes[c] &= alive;
                const int size = supported.count();
                if (!size) return false;
                if (std::exchange(sizes[c], size) == size || size > MAX_TESTED) continue;
                classes[c].for_each([&](int v) { supported |= rows[v]; });
                changed |= (alive - supported).any();
                alive &= supported;
            }
        }
        return true;
    }

    // The number of branches, over the mean number of other candidates that one rules out.
    INLINED double cost_of(int c, const Bits<W>& others) const {
        int lost = 1;
        classes[c].for_each([&](int v) { lost += (others - rows[v]).count(); });
        return double(sizes[c]) * sizes[c] / lost;
    }
};
