// The graph in which independent sets are sought. It loses vertices and weight, and gains edges, in
// place. Every change can be undone, so a search of any depth needs just this one copy.
#pragma once
#include <algorithm>
#include <deque>
#include <utility>
#include <vector>

#include "native/clock.hpp"
#include "native/csr.hpp"

using Vertices = std::vector<int>;
using Weight = int64_t;  // positive, and the sum of all fits

// A piece of one array of all vertices. Its users may reorder it.
struct Span {
    int *first, *last;

    int* begin() const { return first; }
    int* end() const { return last; }
    int size() const { return int(last - first); }
};

// A set of vertices that is emptied in constant time.
class Marks {
public:
    explicit Marks(int n) : stamps(n) {}

    void clear() { ++now; }
    bool has(int v) const { return stamps[v] == now; }
    bool add(int v) { return !has(v) && (stamps[v] = now); }

private:
    std::vector<uint64_t> stamps;
    uint64_t now = 1;
};

class Conflicts {
public:
    const int n;
    const bool weighted;  // otherwise every weight is 1, and stays so
    std::vector<Weight> weight;
    std::vector<int> degree;
    std::vector<char> alive;
    Vertices touched;  // whose neighbours have changed; for the rules to empty
    int64_t work = 0;
    Clock clock;

    Conflicts(Csr graph, Clock clock, const Weight* weights)
        : n(graph.n), weighted(weights), weight(n, 1), degree(n), alive(n, true), clock(clock),
          graph(graph), joined(n), order(n), seen(n) {
        if (weights) weight.assign(weights, weights + n);
        for (int v = 0; v < n; ++v) degree[order[v] = v] = graph.degree(v);
    }

    Span all() { return {order.data(), order.data() + n}; }
    void touch(Span part) { touched.assign(part.begin(), part.end()); }
    void spend(int64_t more) { work += more, clock.spend(more); }

    template <class Set>
    Weight weigh(const Set& set) const {
        Weight total = 0;
        for (int v : set) total += weight[v];
        return total;
    }

    template <class Test>
    bool any_near(int v, Test test) {
        auto passes = [&](int u) { return alive[u] && test(u); };
        const int* stop = std::find_if(graph.begin(v), graph.end(v), passes);
        spend(4 + (stop - graph.begin(v)) + int64_t(joined[v].size()));
        return stop != graph.end(v) || std::any_of(joined[v].begin(), joined[v].end(), passes);
    }

    template <class Visit>
    void for_near(int v, Visit visit) {
        any_near(v, [&](int u) { return visit(u), false; });
    }

    Vertices near(int v) {
        Vertices found;
        found.reserve(degree[v]);
        for_near(v, [&](int u) { found.push_back(u); });
        return found;
    }

    bool adjacent(int u, int v) {
        if (joined[u].size() > joined[v].size()) std::swap(u, v);
        spend(8 + int64_t(joined[u].size()));
        return std::binary_search(graph.begin(u), graph.end(u), v) ||
               std::find(joined[u].begin(), joined[u].end(), v) != joined[u].end();
    }

    void remove(int v) {
        alive[v] = false;
        for_near(v, [&](int u) { --degree[u], touched.push_back(u); });
        changes.push_back({v, REMOVED});
    }

    void remove_with_neighbours(int v) {
        for_near(v, [&](int u) { remove(u); });
        remove(v);
    }

    void join(int u, int v) {
        joined[u].push_back(v), joined[v].push_back(u);
        ++degree[u], ++degree[v];
        touched.push_back(u), touched.push_back(v);
        changes.push_back({u, v});
    }

    // A vertex that has no weight left goes.
    void reweigh(int v, Weight to) {
        if (to <= 0) return remove(v);
        former_weights.push_back(std::exchange(weight[v], to));
        changes.push_back({v, REWEIGHED});
        touched.push_back(v);
        for_near(v, [&](int u) { touched.push_back(u); });
    }

    size_t age() const { return changes.size(); }

    void undo(size_t age) {
        for (; changes.size() > age; changes.pop_back()) {
            const auto [u, v] = changes.back();
            if (v == REMOVED) {
                for_near(u, [&](int w) { ++degree[w]; });
                alive[u] = true;
            } else if (v == REWEIGHED) {
                weight[u] = former_weights.back(), former_weights.pop_back();
            } else {
                joined[u].pop_back(), joined[v].pop_back();
                --degree[u], --degree[v];
            }
        }
        touched.clear();
    }

    // Moves the vertices that are left to the front.
    Span left_of(Span part) {
        int* kept = part.first;
        for (int& v : part)
            if (alive[v]) std::swap(v, *kept++);
        return {part.first, kept};
    }

    // The connected components of what is left of `part`, smallest first.
    std::vector<Span> split(Span part) {
        part = left_of(part);
        std::vector<Span> parts;
        seen.clear();
        int* next = part.first;
        for (int start : Vertices(part.begin(), part.end())) {
            if (!seen.add(start)) continue;
            int* first = next;
            *next++ = start;
            for (int* v = first; v != next; ++v)
                for_near(*v, [&](int u) { if (seen.add(u)) *next++ = u; });
            parts.push_back({first, next});
        }
        std::stable_sort(parts.begin(), parts.end(),
                         [](Span one, Span other) { return one.size() < other.size(); });
        return parts;
    }

    int most_conflicted(Span part) const {
        return *std::max_element(part.begin(), part.end(), [&](int u, int v) {
            return std::pair(degree[u], u) < std::pair(degree[v], v);
        });
    }

private:
    static constexpr int REMOVED = -1, REWEIGHED = -2;

    Csr graph;
    std::vector<Vertices> joined;
    std::vector<std::pair<int, int>> changes;  // an edge added, or a vertex and its fate
    std::vector<Weight> former_weights;
    Vertices order;
    Marks seen;
};

// Vertices that wait for the rules, each at most once.
class Worklist {
public:
    explicit Worklist(int n) : waiting(n) {}

    bool empty() const { return queue.empty(); }
    void push(int v) {
        if (!waiting[v]) waiting[v] = true, queue.push_back(v);
    }
    int pop() {
        const int v = queue.front();
        queue.pop_front();
        waiting[v] = false;
        return v;
    }

private:
    std::deque<int> queue;
    std::vector<char> waiting;
};
