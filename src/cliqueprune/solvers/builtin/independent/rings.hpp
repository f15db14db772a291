// An independent set holds at most k vertices of a ring of 2k + 1, though cliques allow a half for
// each. Finds such rings where the shares overfill them, and widens them by further vertices.
#pragma once
#include <queue>

#include "native/cpu.hpp"
#include "reductions/conflicts.hpp"

// At most 64 vertices, of which subsets are words.
class Ring {
public:
    Vertices members;

    Word all() const { return ~Word(0) >> (64 - members.size()); }

    void add(int v, Word neighbours) {
        const Word bit = Word(1) << members.size();
        for (Word rest = neighbours; rest; rest &= rest - 1) closed[lowest_bit(rest)] |= bit;
        members.push_back(v), closed.push_back(neighbours | bit);
    }

    // The size of a largest independent set.
    int capacity(Word among) {
        if (among != last_asked)
            for (last_asked = among, last_capacity = 0; has_set(among, last_capacity + 1);) ++last_capacity;
        return last_capacity;
    }

    bool has_set(Word among, int size) const {
        if (!size) return true;
        Word beyond = among;  // what size - 1 cliques do not cover
        for (int i = 1; i < size; ++i)
            for (Word open = beyond; open; open &= beyond)
                beyond ^= open & -open, open &= closed[lowest_bit(open)];
        for (; beyond; beyond &= beyond - 1) {
            if (has_set(among & ~closed[lowest_bit(beyond)], size - 1)) return true;
            among ^= beyond & -beyond;
        }
        return false;
    }

private:
    std::vector<Word> closed;  // neighbourhoods
    Word last_asked = 0;
    int last_capacity = 0;
};

class RingFinder {
public:
    RingFinder(Conflicts& graph, Span part, const std::vector<double>& shares)
        : graph(graph), shares(shares), links_at(graph.n), place(graph.n, -1), seen(graph.n) {
        auto counts = [&](int v) { return shares[v] > LEAST && shares[v] < 1 - LEAST; };
        for (int v : part) {
            if (!counts(v)) continue;
            add_link(v, v);
            graph.for_near(v, [&](int u) {
                if (u > v && counts(u) && shares[u] + shares[v] < 1 - LEAST) add_link(v, u);
            });
        }
        distance.assign(2 * links.size(), TOO_LONG), before.resize(distance.size());
    }

    std::vector<Ring> overfilled() {
        std::vector<Ring> rings;
        std::vector<char> is_used(links.size());
        for (int start = 0; start < int(links.size()); ++start) {
            if (is_used[start] || links[start].share < 0.3) continue;
            Ring ring;
            for (int link : shortest_odd_cycle(start)) {
                is_used[link] = true;
                for (int v : {links[link].one, links[link].other})
                    if (place[v] < 0) join(ring, v, neighbours_in_ring(v));
            }
            if (ring.members.empty()) continue;
            const int capacity = ring.capacity(ring.all());
            widen(ring, capacity);
            double sum = 0;
            for (int v : ring.members) sum += shares[v], place[v] = -1;
            if (sum > capacity + LEAST) rings.push_back(std::move(ring));
        }
        return rings;
    }

private:
    static constexpr double LEAST = 0.04, TOO_LONG = 0.99, STEP = 0.02;
    static constexpr size_t MAX_LINKS = 21, MAX_VISITS = 400, LINKS_PER_VERTEX = 6;

    // A link of a ring is a vertex, or two adjacent ones. With the next link it forms a clique.
    struct Link {
        int one, other;
        double share;
        bool is_explored = false;
        Vertices next{};
    };

    Conflicts& graph;
    const std::vector<double>& shares;
    std::vector<Link> links;
    std::vector<Vertices> links_at;
    Vertices place, before;
    std::vector<double> distance;  // to link i by an even path at 2i, and by an odd one at 2i + 1
    Marks seen;

    void add_link(int one, int other) {
        if (links_at[one].size() == LINKS_PER_VERTEX) return;
        links_at[one].push_back(int(links.size()));
        links.push_back({one, other, shares[one] + (one == other ? 0 : shares[other])});
    }

    const Vertices& next_to(Link& link) {
        if (std::exchange(link.is_explored, true)) return link.next;
        Vertices common;
        seen.clear();
        graph.for_near(link.one, [&](int u) { seen.add(u); });
        graph.for_near(link.other, [&](int u) { if (seen.has(u)) common.push_back(u); });
        seen.clear();
        for (int u : common) seen.add(u);
        for (int u : common)
            for (int other : links_at[u])
                if (seen.has(links[other].other) && link.share + links[other].share > 0.5)
                    link.next.push_back(other);
        return link.next;
    }

    // A step is as long as its clique falls short of 1. A ring shorter than 1 is overfilled.
    Vertices shortest_odd_cycle(int start) {
        std::priority_queue<std::pair<double, int>> queue;
        Vertices reached, cycle;
        auto reach = [&](int node, int from, double length) {
            if (length >= distance[node]) return;
            distance[node] = length, before[node] = from;
            reached.push_back(node), queue.push({-length, node});
        };
        reach(2 * start, -1, 0);
        int meeting = -1;  // of an even and an odd path
        double shortest = TOO_LONG;
        while (!queue.empty() && reached.size() < MAX_VISITS) {
            const auto [priority, node] = queue.top();
            queue.pop();
            if (-priority > distance[node]) continue;
            if (const double length = distance[node] + distance[node ^ 1]; length < shortest)
                shortest = length, meeting = node;
            if (distance[node] > shortest / 2 + 0.25) break;
            Link& link = links[node / 2];
            for (int next : next_to(link))
                reach(2 * next + !(node & 1), node,
                      distance[node] + STEP + std::max(0.0, 1 - link.share - links[next].share));
            graph.spend(32 + 8 * int64_t(link.next.size()));
        }
        if (meeting >= 0)
            for (int node : {meeting, before[meeting ^ 1]})
                for (; node >= 0; node = before[node]) cycle.push_back(node / 2);
        for (int node : reached) distance[node] = TOO_LONG;
        return cycle.size() > MAX_LINKS + 1 ? Vertices() : cycle;
    }

    Word neighbours_in_ring(int v) {
        Word found = 0;
        graph.for_near(v, [&](int u) { found |= Word(place[u] >= 0) << (place[u] & 63); });
        return found;
    }

    void join(Ring& ring, int v, Word neighbours) {
        place[v] = int(ring.members.size()), ring.add(v, neighbours);
    }

    void widen(Ring& ring, int capacity) {
        Vertices around;
        seen.clear();
        for (int v : ring.members)
            graph.for_near(v, [&](int u) { if (place[u] < 0 && seen.add(u)) around.push_back(u); });
        std::stable_sort(around.begin(), around.end(), [&](int u, int v) { return shares[u] > shares[v]; });
        for (int v : around) {
            const Word neighbours = neighbours_in_ring(v);
            graph.spend(64);
            if (ring.members.size() < 64 && popcount(neighbours) > 2 &&
                !ring.has_set(ring.all() & ~neighbours, capacity))
                join(ring, v, neighbours);
        }
    }
};
