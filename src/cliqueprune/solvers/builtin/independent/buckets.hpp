// An order in which to eliminate vertices: always one that depends on the fewest others.
#pragma once
#include <queue>
#include <tuple>

#include "native/cpu.hpp"
#include "reductions/conflicts.hpp"

// An eliminated vertex. With those eliminated into it, it has neighbours only in `scope`.
struct Bucket {
    int vertex;
    Vertices scope;     // the last to be eliminated first
    Vertices children;  // the buckets whose scope loses this vertex first
};

class Buckets {
public:
    static constexpr int MAX_SCOPE = 63;  // with the vertex itself, a word

    explicit Buckets(Conflicts& graph)
        : graph(graph), least(graph.n), place(graph.n), scopes_with(graph.n), seen(graph.n) {}

    // Of a connected part; none if some scope would be too wide. Earlier `stages` go first.
    std::vector<Bucket> of(Span part, const int* stages = nullptr) {
        std::vector<Bucket> buckets;
        std::priority_queue<std::tuple<int, int, int>> queue;
        auto expect = [&](int v, int size) {
            if ((least[v] = size) <= MAX_SCOPE) queue.push({stages ? -stages[v] : 0, -size, v});
        };
        for (int v : part) place[v] = -1, scopes_with[v].clear(), expect(v, graph.degree[v]);
        absorbed.clear();
        while (!queue.empty()) {
            const auto [stage, priority, v] = queue.top();
            queue.pop();
            graph.spend(32);
            if (place[v] >= 0 || -priority != least[v]) continue;
            Bucket bucket = gather(v, buckets);
            const int size = int(bucket.scope.size());
            if (size > least[v]) {
                expect(v, size);
                continue;
            }
            place[v] = int(buckets.size());
            absorbed.push_back(false);
            for (int child : bucket.children) absorbed[child] = true;
            for (int u : bucket.scope) {
                scopes_with[u].push_back(place[v]);
                expect(u, std::max(least[u], size) - 1);
            }
            buckets.push_back(std::move(bucket));
        }
        if (int(buckets.size()) < part.size()) return {};
        for (Bucket& bucket : buckets)
            std::sort(bucket.scope.begin(), bucket.scope.end(),
                      [&](int u, int v) { return place[u] > place[v]; });
        return buckets;
    }

private:
    Conflicts& graph;
    Vertices least;  // a lower bound on the size of the scope, made exact when its turn comes
    Vertices place;
    std::vector<Vertices> scopes_with;
    std::vector<char> absorbed;
    Marks seen;

    Bucket gather(int v, const std::vector<Bucket>& buckets) {
        Vertices& children = scopes_with[v];
        auto is_absorbed = [&](int child) { return absorbed[child]; };
        children.erase(std::remove_if(children.begin(), children.end(), is_absorbed), children.end());
        Bucket bucket{v, {}, children};
        seen.clear();
        seen.add(v);
        auto add = [&](int u) {
            if (place[u] < 0 && seen.add(u)) bucket.scope.push_back(u);
        };
        graph.for_near(v, add);
        for (int child : children) {
            graph.spend(int64_t(buckets[child].scope.size()));
            for (int u : buckets[child].scope) add(u);
        }
        return bucket;
    }
};
