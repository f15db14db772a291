// Nested dissection: cuts a part in two by few vertices, and then each side. Eliminating the cuts
// last keeps the scopes of a lattice or a map near the width of its narrowest crossing.
#pragma once
#include <cmath>
#include <numeric>

#include "native/flow.hpp"
#include "native/random.hpp"
#include "reductions/conflicts.hpp"

class Dissection {
public:
    Vertices stage;  // for each vertex; a cut's is later than those of its sides

    Dissection(Conflicts& graph, int widest)
        : stage(graph.n), graph(graph), widest(widest), place(graph.n, -1), seen(graph.n) {}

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
    static constexpr size_t SMALL = 40, TRIES = 5;
    static constexpr double GROWTH = 1.5;  // of a table, with each vertex of its scope

    struct Cut {
        Vertices near, cut, far;
    };

    Conflicts& graph;
    const int widest;
    Random random;
    Vertices place;
    Marks seen;
    int stages = 0;

    Cut best_cut(const Vertices& piece) {
        for (size_t i = 0; i < piece.size(); ++i) place[piece[i]] = int(i);
        Cut best{{}, piece, {}};
        double least = INFINITY;
        for (size_t i = 0; i < TRIES; ++i) {
            Cut other = cut_across(piece);
            if (const double its = cost(other, piece); its < least) least = its, best = std::move(other);
        }
        for (int v : piece) place[v] = -1;
        return best;
    }

    // The tables of the cut, and of the next cut in each side if the piece is like a plane.
    double cost(const Cut& cut, const Vertices& piece) {
        if (cut.near.empty() && cut.far.empty()) return INFINITY;
        auto tables = [&](const Vertices& side, double share) {
            seen.clear();
            for (int v : side) seen.add(v);
            double scope = share * double(cut.cut.size());
            for (int v : side) graph.for_near(v, [&](int u) { scope += seen.add(u); });
            return std::pow(GROWTH, scope) * double(side.size());
        };
        auto share = [&](const Vertices& side) { return double(side.size()) / double(piece.size()); };
        return tables(piece, 1) + tables(cut.near, 1.2 * share(cut.near)) + tables(cut.far, 1.2 * share(cut.far));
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
