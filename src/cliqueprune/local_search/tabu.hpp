// A tabu search for a large clique: add a vertex if one fits, else swap one in, else drop one.
#pragma once
#include "native/bit_matrix.hpp"
#include "native/random.hpp"

class Tabu {
public:
    int best_size = 0;
    std::vector<Word> best;  // the first clique of that size
    std::vector<Word> seen;  // the union of all cliques of that size

    // Stops early at a clique of size `enough`.
    void run(const BitMatrix& graph, int moves, int enough, Random& random) {
        start(graph);
        for (int move = 0, stalled = 0; move < moves && best_size < enough; ++move) {
            release(move);
            if (++stalled > PATIENCE + 2 * size) {
                force(random.below(graph.size), move, random);
                stalled = 0;
            } else {
                step(move, random);
            }
            if (size > best_size) {
                best_size = size;
                best = seen = clique;
                stalled = 0;
            } else if (size == best_size) {
                for (int w = 0; w < words; ++w) seen[w] |= clique[w];
            }
        }
    }

private:
    static constexpr int PATIENCE = 40, TENURE = 5, CALENDAR = 64;

    const BitMatrix* graph;
    int words, planes, size;
    std::vector<Word> clique, allowed, fits, swaps, carry;
    // How many members each vertex is not adjacent to, in binary: one bit plane after another.
    std::vector<Word> misses;
    int calendar[CALENDAR];  // the vertex that is allowed again at each coming move

    void start(const BitMatrix& matrix) {
        graph = &matrix;
        words = matrix.words;
        size = best_size = 0;
        planes = 1;
        for (auto* set : {&clique, &allowed, &fits, &swaps, &carry, &best, &seen, &misses})
            set->assign(words, 0);
        fill_bits(allowed.data(), words, matrix.size);
        std::fill(calendar, calendar + CALENDAR, -1);
    }

    void step(int move, Random& random) {
        std::fill(carry.begin(), carry.end(), 0);
        for (int p = 1; p < planes; ++p)
            for (int w = 0, n = words; w < n; ++w) carry[w] |= misses[p * n + w];
        int fitting = 0, swapping = 0;
        for (int w = 0, n = words; w < n; ++w) {
            const Word near = allowed[w] & ~clique[w] & ~carry[w];
            fitting += popcount(fits[w] = near & ~misses[w]);
            swapping += popcount(swaps[w] = near & misses[w]);
        }
        if (fitting) add(nth_bit(fits.data(), random.below(fitting)));
        else if (swapping) force(nth_bit(swaps.data(), random.below(swapping)), move, random);
        else if (size) drop(nth_bit(clique.data(), random.below(size)), move, random);
    }

    // Adds v, and drops the members that are not adjacent to it.
    void force(int v, int move, Random& random) {
        if (has_bit(clique.data(), v)) return;
        for (int w = 0; w < words; ++w)
            for (Word out = clique[w] & ~graph->row(v)[w]; out; out &= out - 1)
                drop(64 * w + lowest_bit(out), move, random);
        add(v);
    }

    void add(int v) {
        add_bit(clique.data(), v);
        if (++size >> planes) misses.resize(++planes * words, 0);
        count_misses(v, 0);
    }

    void drop(int v, int move, Random& random) {
        drop_bit(clique.data(), v);
        --size;
        count_misses(v, ~Word(0));
        for (int wait = TENURE + random.below(TENURE); wait < CALENDAR; ++wait)
            if (int& day = calendar[(move + wait) % CALENDAR]; day < 0) {
                drop_bit(allowed.data(), day = v);
                break;
            }
    }

    void release(int move) {
        int& day = calendar[move % CALENDAR];
        if (day >= 0) add_bit(allowed.data(), day);
        day = -1;
    }

    // Counts one up, or with all bits set in `down` one down, for each non-neighbour of v.
    void count_misses(int v, Word down) {
        const int n = words, top = planes;
        const Word* row = graph->row(v);
        Word* counts = misses.data();
        for (int w = 0; w < n; ++w) {
            Word ripple = ~row[w];
            for (int p = 0; p < top; ++p) {
                const Word before = counts[p * n + w];
                counts[p * n + w] = before ^ ripple;
                ripple &= before ^ down;
            }
        }
    }
};
