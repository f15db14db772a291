// Rules for independent sets with weights (Lamm et al., 2019).
#pragma once
#include "native/cpu.hpp"
#include "native/flow.hpp"
#include "reductions/steps.hpp"

class KeepHeaviest {
public:
    // Of the heaviest sets. With ALL, every step takes a vertex that all of them hold.
    enum Keep { ALL, ONE, ONE_ADDING_EDGES };

    KeepHeaviest(Conflicts& graph, Steps& steps, Keep keep)
        : graph(graph), steps(steps), keep(keep), waiting(graph.n), place(graph.n, -1) {}

    // Tries the local rules on the touched vertices.
    void reduce() {
        while (true) {
            for (int v : graph.touched) waiting.push(v);
            graph.touched.clear();
            if (waiting.empty()) return;
            const int v = waiting.pop();
            if (graph.alive[v] && graph.degree[v] <= MAX_DEGREE) look_around(v);
        }
    }

    // The local rules and the relaxation, until neither applies.
    void reduce_fully(Span whole) {
        graph.touch(whole);
        reduce();
        for (std::vector<Span> open = graph.split(whole); !open.empty();) {
            const Span part = open.back();
            open.pop_back();
            const size_t age = graph.age();
            if (has_few_triangles(part)) relax(part);
            reduce();
            if (graph.age() > age)
                for (Span rest : graph.split(part)) open.push_back(rest);
        }
    }

private:
    static constexpr int MAX_DEGREE = 64, MAX_TRIES = 256;

    Conflicts& graph;
    Steps& steps;
    const Keep keep;
    Worklist waiting;
    Vertices place, near;
    Word rows[MAX_DEGREE];  // the closed neighbourhoods within `near`
    int tries = 0;

    void look_around(int v) {
        near.clear();
        graph.for_near(v, [&](int u) { near.push_back(u); });
        if (near.empty()) return steps.take(v);
        const int count = int(near.size());
        fill_rows(count);
        const Word all = ~Word(0) >> (64 - count);
        Word left = all;
        // A neighbour goes if v can replace it, with whatever else a set holds of v's neighbours.
        for (int i = 0; i < count; ++i) {
            tries = MAX_TRIES;
            if (!exceeds(left & ~rows[i], graph.weight[v] - graph.weight[near[i]] - (keep == ALL)))
                graph.remove(near[i]), left ^= Word(1) << i;
        }
        if (left != all || keep == ALL) return;
        if (std::all_of(rows, rows + count, [&](Word row) { return row == all; })) pass_on(v);
        else if (count == 2 && keep == ONE_ADDING_EDGES) fold(v, near[0], near[1]);
    }

    void fill_rows(int count) {
        for (int i = 0; i < count; ++i) place[near[i]] = i;
        for (int i = 0; i < count; ++i) {
            Word row = Word(1) << i;
            if (graph.degree[near[i]] > 8 * count)
                for (int j = 0; j < count; ++j) row |= Word(graph.adjacent(near[i], near[j])) << j;
            else
                graph.for_near(near[i], [&](int u) { row |= Word(place[u] >= 0) << (place[u] & 63); });
            rows[i] = row;
        }
        for (int u : near) place[u] = -1;
    }

    // Whether an independent set among these neighbours may weigh more than `limit`.
    bool exceeds(Word among, Weight limit) {
        if (limit < 0 || --tries < 0) return true;
        Weight total = 0;
        for (Word rest = among; rest; rest &= rest - 1) {
            const Weight weight = graph.weight[near[lowest_bit(rest)]];
            if (weight > limit) return true;
            total += weight;
        }
        for (; total > limit; among &= among - 1) {
            const int i = lowest_bit(among);
            if (exceeds(among & ~rows[i], limit - graph.weight[near[i]])) return true;
            total -= graph.weight[near[i]];
        }
        return false;
    }

    // v's neighbours are a clique. A set gains v unless it holds one of them, which pays for that.
    void pass_on(int v) {
        steps.add(graph.weight[v], v, -1, near);
        graph.remove(v);
        for (int u : near) graph.reweigh(u, graph.weight[u] - graph.weight[v]);
    }

    // v has two neighbours and outweighs the lighter, which is then only worth taking with the other.
    void fold(int v, int light, int heavy) {
        if (graph.weight[light] > graph.weight[heavy]) std::swap(light, heavy);
        const Weight weight = graph.weight[v], excess = graph.weight[heavy] - weight;
        if (graph.weight[light] > weight || graph.degree[heavy] > MAX_DEGREE) return;
        steps.add(weight, v, heavy, {light, heavy});
        graph.remove(v);
        for (int u : graph.near(heavy))
            if (!graph.adjacent(light, u)) graph.join(light, u);
        graph.reweigh(heavy, excess);
        if (excess < 0) graph.reweigh(light, graph.weight[light] + excess);
    }

    // Among many triangles, the relaxation gives every vertex a half.
    bool has_few_triangles(Span part) {
        int closed = 0;
        for (int v : part) {
            int first = -1;
            graph.any_near(v, [&](int u) {
                if (first < 0) return first = u, false;
                return closed += graph.adjacent(first, u), true;
            });
        }
        return closed < part.size() / 4;
    }

    // The linear relaxation with a row for each edge is a minimum cut between two copies of the
    // vertices. What is 1 in all its optima is in every heaviest set. If nothing is, and the part
    // is bipartite, then either side is a heaviest set.
    void relax(Span part) {
        const int n = part.size();
        for (int i = 0; i < n; ++i) place[part.first[i]] = i;
        Flow flow(2 * n, graph.clock);
        for (int i = 0; i < n; ++i) {
            const int v = part.first[i];
            graph.for_near(v, [&](int u) { flow.add(i, n + place[u], Flow::UNLIMITED); });
            flow.add(flow.source, i, graph.weight[v]), flow.add(n + i, flow.sink, graph.weight[v]);
        }
        flow.maximise();
        Vertices taken;
        for (int i = 0; i < n; ++i)
            if (flow.reaches(i)) taken.push_back(part.first[i]);
        if (taken.empty() && keep != ALL) taken = one_side(part);
        for (int v : part) place[v] = -1;
        for (int v : taken) steps.take(v);
    }

    // Of a part in the order of a breadth-first search; none unless it is bipartite.
    Vertices one_side(Span part) {
        std::vector<char> is_odd(part.size());
        Vertices side;
        for (int v : part) {
            auto clashes = [&](int u) {
                if (place[u] > place[v]) is_odd[place[u]] = !is_odd[place[v]];
                return is_odd[place[u]] == is_odd[place[v]];
            };
            if (graph.any_near(v, clashes)) return {};
            if (is_odd[place[v]]) side.push_back(v);
        }
        return side;
    }
};
