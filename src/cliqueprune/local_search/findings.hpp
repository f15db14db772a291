// What searches have met: the distinct best cliques, how often each, and what each vertex was in.
#pragma once
#include <unordered_map>
#include <utility>

#include "native/bit_matrix.hpp"
#include "native/random.hpp"

class Findings {
public:
    static constexpr size_t MAX_CLIQUES = 100'000, MAX_ENTRIES = 1 << 22;
    static constexpr int APART = 1000;

    int size;                      // of the best cliques; it may start above any that is met
    std::vector<int> cliques;      // one after another, in the order of their first meeting
    std::vector<int> meetings;     // of each of them
    std::vector<int> hits, nears;  // meetings of each vertex in a best clique, and in one just short
    std::vector<int> seen, found;  // the largest clique through each vertex, and from it

    Findings(int n, int size) : size(size), hits(n), nears(n), seen(n), found(n), vertex_due(n) {}

    // A walk circles around a clique for a while, so a meeting counts only if `now`, in steps, is
    // well after the last.
    __attribute__((noinline)) void meet(const std::vector<int>& clique, int64_t now) {
        auto is_due = [now](int64_t& due) { return std::exchange(due, now + APART) <= now; };
        raise(int(clique.size()));
        for (int v : clique) seen[v] = std::max(seen[v], int(clique.size()));
        if (int(clique.size()) == size - 1) {
            for (int v : clique) ++nears[v];
        } else if (int(clique.size()) == size) {
            if (const int place = place_of(clique.data()); place >= 0)
                meetings[place] += is_due(clique_due[place]);
            for (int v : clique) hits[v] += is_due(vertex_due[v]);
        }
    }

    void absorb(Findings& other) {
        raise(other.size);
        other.raise(size);
        for (size_t v = 0; v < hits.size(); ++v) {
            hits[v] = sum(hits[v], other.hits[v]);
            nears[v] = sum(nears[v], other.nears[v]);
            seen[v] = std::max(seen[v], other.seen[v]);
            found[v] = std::max(found[v], other.found[v]);
        }
        for (size_t i = 0; i < other.meetings.size(); ++i) {
            const int place = place_of(&other.cliques[i * size]);
            if (place >= 0) meetings[place] = sum(meetings[place], other.meetings[i]);
        }
    }

private:
    std::unordered_map<uint64_t, int> places;  // by a hash of the clique
    std::vector<int64_t> clique_due, vertex_due;

    static int sum(int one, int other) { return int(std::min(int64_t(one) + other, int64_t(1) << 30)); }

    void raise(int larger) {
        if (larger <= size) return;
        nears.swap(hits);
        if (larger > size + 1) std::fill(nears.begin(), nears.end(), 0);
        std::fill(hits.begin(), hits.end(), 0);
        std::fill(vertex_due.begin(), vertex_due.end(), 0);
        cliques.clear(), meetings.clear(), places.clear(), clique_due.clear();
        size = larger;
    }

    // Lists the clique if it is new. Negative if there is no room for that.
    int place_of(const int* clique) {
        uint64_t hash = 0;
        for (int i = 0; i < size; ++i) hash += Random(clique[i]).next();
        if (const auto known = places.find(hash); known != places.end()) return known->second;
        if (meetings.size() >= MAX_CLIQUES || cliques.size() >= MAX_ENTRIES) return -1;
        cliques.insert(cliques.end(), clique, clique + size);
        meetings.push_back(0);
        clique_due.push_back(0);
        return places[hash] = int(meetings.size()) - 1;
    }
};
