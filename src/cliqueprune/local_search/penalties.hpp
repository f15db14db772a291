// The walk with vertex penalties (Pullan and Hoos, 2006). It prefers the vertices that recent local
// optima used least, and so finds cliques that hide among low degrees.
#pragma once
#include "local_search/clique.hpp"
#include "local_search/trail.hpp"

class PenaltyWalk {
public:
    void run(const BitMatrix& graph, Trail& trail, Random& random) {
        clique.start(graph);
        penalties.reset(graph.words, PLANES);
        least.resize(graph.words);
        penalised.assign(graph.words, 0);
        for (int last = random.below(graph.size);;) {
            clique.clear();
            clique.change(last, Clique::NONE);
            for (int swaps = 0;;) {
                if (!clique.can_grow) trail.note(clique.members.data(), clique.size);
                if (!trail.step(clique.work_per_change() * 3 / 2)) return;
                if (clique.can_grow) {
                    clique.change(last = least_penalised(clique.fits, random), Clique::NONE);
                } else if (clique.can_swap && swaps++ < clique.size) {
                    last = least_penalised(clique.swaps, random);
                    clique.change(last, clique.opponent(last));
                } else {
                    break;
                }
            }
            penalise();
        }
    }

private:
    static constexpr int PLANES = 3, MOST_PERCENT = 90;

    Clique clique;
    Counters penalties;
    std::vector<Word> least, penalised;

    int least_penalised(const std::vector<Word>& candidates, Random& random) {
        const int width = clique.words / BLOCK;
        const Block* from = blocks(candidates.data());
        Block* kept = blocks(least.data());
        for (int bit = PLANES - 1; bit >= 0; --bit, from = kept) {
            const Block* set = blocks(penalties.plane(bit));
            Block without{};
            for (int b = 0; b < width; ++b) without |= from[b] & ~set[b];
            const Word drop = (without[0] | without[1] | without[2] | without[3]) ? ~Word(0) : 0;
            for (int b = 0; b < width; ++b) kept[b] = from[b] & ~(set[b] & drop);
        }
        return clique.any_of(least, random);
    }

    // Penalises the members. All penalties fall by one when most vertices have one.
    void penalise() {
        Block* any = blocks(penalised.data());
        auto look = [&](int b, const Block& odd, const Block& several) { any[b] = odd | several; };
        penalties.count(
            [&](int b, Block& moved, Block& down) {
                Block full = ~Block{};
                for (int bit = 0; bit < PLANES; ++bit) full &= blocks(penalties.plane(bit))[b];
                moved = blocks(clique.members.data())[b] & ~full;
                down = Block{};
            },
            look);
        if (100 * count_bits(penalised.data(), clique.words) > MOST_PERCENT * clique.graph->size)
            penalties.count([&](int b, Block& moved, Block& down) { moved = down = any[b]; }, look);
    }
};
