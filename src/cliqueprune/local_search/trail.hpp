// Follows one walk after another: counts their work, and reports their cliques to the findings.
#pragma once
#include "local_search/findings.hpp"
#include "native/clock.hpp"

class Trail {
public:
    int64_t work = 0;         // a unit is one or two nanoseconds
    int best_size = 0;        // of this walk, in its own matrix
    std::vector<Word> best;   // its first clique of that size
    std::vector<Word> swept;  // the union of them all

    Trail(Findings* findings, Clock clock) : findings(findings), clock(clock) {}

    // The matrix is the neighbourhood of `anchor`, unless that is negative.
    void begin(const BitMatrix& matrix, int64_t allowance, int anchor_vertex = -1) {
        graph = &matrix;
        anchor = anchor_vertex;
        best_size = 0;
        best.assign(matrix.words, 0);
        swept = best;
        end = work + allowance;
        steps += Findings::APART;
    }

    void spend(int64_t units) {
        work += units;
        clock.spend(units);
    }

    bool step(int units) {
        ++steps;
        spend(units);
        return work < end && best_size < graph->size;
    }

    // Takes a clique that the walk cannot enlarge at once.
    void note(const Word* clique, int size) {
        if (size > best_size) {
            best_size = size;
            best.assign(clique, clique + graph->words);
            swept = best;
        } else if (size == best_size) {
            for (int w = 0, n = graph->words; w < n; ++w) swept[w] |= clique[w];
        }
        if (!findings) return;
        // Where good cliques abound, reporting them all would leave no time to walk.
        const int gap = wanted() - size;
        if (gap < 0 || (gap == 0 && 2 * reporting <= work) || (gap == 1 && 8 * reporting <= work))
            report(clique);
    }

    int wanted() const { return findings ? findings->size - (anchor >= 0) : 0; }

    void finish() {
        const int size = best_size + (anchor >= 0);
        auto raise = [&](int& largest) { largest = std::max(largest, size); };
        if (size && best_size >= wanted()) report(best.data());
        if (anchor >= 0) raise(findings->seen[anchor]), raise(findings->found[anchor]);
        for_each_bit(swept.data(), graph->words,
                     [&](int v) { raise(findings->seen[graph->labels[v]]); });
    }

private:
    Findings* findings;
    Clock clock;
    const BitMatrix* graph;
    int anchor;
    int64_t end, steps = 0, reporting = 0;
    std::vector<int> vertices;

    void report(const Word* clique) {
        vertices.assign(anchor >= 0, anchor);
        for_each_bit(clique, graph->words, [&](int v) { vertices.push_back(graph->labels[v]); });
        findings->meet(vertices, steps);
        const int units = 30 + (int(vertices.size()) == findings->size ? 6 : 2) * vertices.size();
        reporting += units;
        spend(units);
    }
};
