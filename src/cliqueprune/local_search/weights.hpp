// The walk with edge weights (Cai, Su, Luo and Sattar, 2013). It holds one vertex more than its
// best clique, and trades vertices to be rid of the gaps, the pairs that are not adjacent. A gap
// that stays grows heavier, which teaches the walk the constraints of a structured graph.
#pragma once
#include "local_search/trail.hpp"

class WeightWalk {
public:
    static constexpr int MAX_VERTICES = 1 << 13;

    // The matrix must be the same in each run, for the walk goes on where it was.
    void run(const BitMatrix& matrix, Trail& trail, Random& random) {
        if (!graph) start(matrix), trail.spend(4 * gaps.size());
        graph = &matrix;
        for (int dropped = NONE;;) {
            if (open.empty()) {
                trail.note(members.data(), size);
                if (size >= best) best = size, bold_until = now + HOLD;
            }
            if (size == graph->size && open.empty()) return;
            if (!trail.step(40 + graph->size / 16 + std::exchange(visited, 0))) return;
            // Aiming at a size that other walks have reached would only thrash.
            const int wanted = best + (now < bold_until || best < trail.wanted());
            const int v = cheapest_outside(dropped, random);
            add(v);
            if (open.empty() || (size <= wanted && size < graph->size)) continue;
            do drop(dropped = victim(v, random));
            while (size > wanted && !open.empty());
            for (Open& gap : open) burden(gap);
            const bool heavy = 40 * total > graph->size * int64_t(gaps.size());
            if (heavy || heaviest >= MAX_COST / (size + 2)) forget();
        }
    }

private:
    // A key is a vertex's cost above its number, so the least key names the cheapest vertex.
    static constexpr int NONE = -1;
    static constexpr uint32_t ONE = MAX_VERTICES, BARRED = 1u << 31, MAX_COST = BARRED / ONE;
    static constexpr int HOLD = 100'000;  // steps above the best size, before it seeks ties again
    struct Open { int u, v, from_u, from_v; };  // a gap among the members, and its two entries

    const BitMatrix* graph = nullptr;
    std::vector<int> first;      // where each vertex's entries begin
    std::vector<uint16_t> gaps;  // the other end of each entry
    std::vector<uint32_t> weights, keys;
    std::vector<int64_t> entered;
    std::vector<Word> members;
    std::vector<Open> open;
    int size = 0, best = 0, visited = 0;
    int64_t now = 0, bold_until = 0, total = 0;
    uint32_t heaviest = 1;

    void start(const BitMatrix& matrix) {
        std::vector<Word> apart(matrix.words);
        first.assign(1, 0);
        for (int v = 0; v < matrix.size; ++v) {
            fill_bits(apart.data(), matrix.words, matrix.size);
            drop_bit(apart.data(), v);
            for (int w = 0; w < matrix.words; ++w) apart[w] &= ~matrix.row(v)[w];
            for_each_bit(apart.data(), matrix.words, [&](int u) { gaps.push_back(u); });
            first.push_back(int(gaps.size()));
            keys.push_back(v);
        }
        weights.assign(gaps.size(), ONE);
        entered.assign(matrix.size, 0);
        members.assign(matrix.words, 0);
    }

    int cheapest_outside(int barred, Random& random) {
        const uint32_t salt = random.below(ONE), *key = keys.data();  // breaks ties
        if (size + 1 >= graph->size) barred = NONE;
        if (barred != NONE) keys[barred] += BARRED;
        uint32_t least = ~0u;
        for (int v = 0, n = graph->size; v < n; ++v) least = std::min(least, key[v] ^ salt);
        if (barred != NONE) keys[barred] -= BARRED;
        return (least ^ salt) % ONE;
    }

    // The costlier end of a random gap, or the older one; never the vertex that has just entered.
    int victim(int newest, Random& random) const {
        const Open& gap = open[random.below(int(open.size()))];
        if (gap.u == newest || gap.v == newest) return gap.u + gap.v - newest;
        const uint32_t u = keys[gap.u] / ONE, v = keys[gap.v] / ONE;
        return (u != v ? u > v : entered[gap.u] < entered[gap.v]) ? gap.u : gap.v;
    }

    void add(int v) {
        for (int w = 0; w < graph->words; ++w)
            for (Word apart = members[w] & ~graph->row(v)[w]; apart; apart &= apart - 1) {
                const int u = 64 * w + lowest_bit(apart);
                open.push_back({u, v, entry(u, v), entry(v, u)});
            }
        add_bit(members.data(), v);
        entered[v] = ++now;
        ++size;
        charge(v, 1);
    }

    void drop(int v) {
        auto closes = [v](const Open& gap) { return gap.u == v || gap.v == v; };
        open.erase(std::remove_if(open.begin(), open.end(), closes), open.end());
        drop_bit(members.data(), v);
        --size;
        charge(v, -1);
    }

    // A vertex costs the weights of its gaps to the members.
    void charge(int v, uint32_t sign) {
        uint32_t* key = keys.data();
        const uint32_t* weight = weights.data();
        const uint16_t* other = gaps.data();
        key[v] ^= BARRED;
#pragma GCC unroll 4
        for (int e = first[v], end = first[v + 1]; e < end; ++e) key[other[e]] += sign * weight[e];
        visited += first[v + 1] - first[v];
    }

    int entry(int v, int u) const {
        const Word* row = graph->row(v);
        const Word below = (Word(1) << u % 64) - 1;
        const int adjacent = count_bits(row, u / 64) + popcount(row[u / 64] & below);
        return first[v] + u - adjacent - (v < u);
    }

    void burden(const Open& gap) {
        weights[gap.from_v] = weights[gap.from_u] += ONE;
        heaviest = std::max(heaviest, weights[gap.from_u] / ONE);
        keys[gap.u] += ONE, keys[gap.v] += ONE;
        ++total;
    }

    void forget() {
        for (uint32_t& weight : weights) weight = std::max(1u, weight / ONE * 3 / 10) * ONE;
        heaviest = std::max(1u, heaviest * 3 / 10);
        total = total * 3 / 10;
        std::iota(keys.begin(), keys.end(), 0);
        for_each_bit(members.data(), graph->words, [&](int v) { charge(v, 1); });
        visited += int(gaps.size());
    }
};
