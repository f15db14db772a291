// Nested dissection: cuts a part in two by few vertices, and then each side. Eliminating the cuts
// last keeps the scopes of a lattice or a map near the width of its narrowest crossing.
#pragma once
#include <numeric>

#include "native/flow.hpp"
#include "native/random.hpp"
#include "reductions/conflicts.hpp"

class Dissection {
public:
    Vertices stage;  // for each vertex; a cut's is later than those of its sides

    Dissection(Conflicts& graph, int widest)
        : stage(graph.n), graph(graph), widest(widest), place(graph.n, -1) {}

    // Each call draws other cuts. False if one would have more than `widest` vertices.
    bool draw(const Vertices& piece) {
        Vertices last = piece;
        if (piece.size() > SMALL) {
            Cut best = best_cut(piece);
            if (best.cut.size() == piece.size() || !draw(best.near) || !draw(best.far)) return false;
            last = best.cut;
        }
        for (int v : last) stage[v] = stages;
        ++stages;
        return true;
    }

private:
    static constexpr size_t SMALL = 40, TRIES = 4;

    struct Cut {
        Vertices near, cut, far;

        double cost() const {
            return (cut.size() + 1.0) / ((near.size() + 0.1) * (far.size() + 0.1));
        }
    };

    Conflicts& graph;
    const int widest;
    Random random;
    Vertices place;
    int stages = 0;

    Cut best_cut(const Vertices& piece) {
        for (size_t i = 0; i < piece.size(); ++i) place[piece[i]] = int(i);
        Cut best{{}, piece, {}};
        for (size_t i = 0; i < TRIES; ++i)
            if (Cut other = cut_across(piece); other.cost() < best.cost()) best = std::move(other);
        for (int v : piece) place[v] = -1;
        return best;
    }

    // The fewest vertices that part the surroundings of two distant vertices.
    Cut cut_across(const Vertices& piece) {
        const int n = int(piece.size());
        auto farthest = [](const Vertices& from) {
            return int(std::max_element(from.begin(), from.end()) - from.begin());
        };
        const Vertices one = distances(piece, farthest(distances(piece, random.below(n))));
        const Vertices other = distances(piece, farthest(one));
        Vertices order(n);
        std::iota(order.begin(), order.end(), 0);
        std::stable_sort(order.begin(), order.end(),
                         [&](int i, int j) { return one[i] - other[i] < one[j] - other[j]; });

        Flow flow(2 * n, graph.clock);  // a vertex is entered at i, and left at n + i
        for (int i = 0; i < n; ++i) {
            flow.add(i, n + i, 1);
            graph.for_near(piece[i], [&](int u) {
                if (place[u] >= 0) flow.add(n + i, place[u], Flow::UNLIMITED);
            });
        }
        for (int i = n / 6 + random.below(n / 4); i >= 0; --i) {
            flow.add(flow.source, order[i], Flow::UNLIMITED);
            flow.add(n + order[n - 1 - i], flow.sink, Flow::UNLIMITED);
        }
        if (!flow.maximise(widest)) return {{}, piece, {}};
        Cut found;
        for (int i = 0; i < n; ++i)
            (flow.reaches(n + i) ? found.near : flow.reaches(i) ? found.cut : found.far)
                .push_back(piece[i]);
        return found;
    }

    Vertices distances(const Vertices& piece, int start) {
        const int unreached = int(piece.size());
        Vertices distance(piece.size(), unreached), queue{start};
        distance[start] = 0;
        for (size_t i = 0; i < queue.size(); ++i)
            graph.for_near(piece[queue[i]], [&](int u) {
                if (const int j = place[u]; j >= 0 && distance[j] == unreached)
                    distance[j] = distance[queue[i]] + 1, queue.push_back(j);
            });
        return distance;
    }
};
