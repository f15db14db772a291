// A piece of the search tree: some branches of one node. part.py describes how it is written.
#pragma once
#include "solvers/builtin/engine/pass.hpp"

struct Piece {
    std::vector<int> clique, vertices;  // a branch v is written as ~v

    // Reads the piece at `part`, and returns where the next one begins.
    const int* read(const int* part) {
        clique.assign(part + 2, part + 2 + part[0]);
        vertices.assign(part + 2 + part[0], part + 2 + part[0] + part[1]);
        return part + 2 + part[0] + part[1];
    }

    void write(std::vector<int>& part) const {
        if (std::none_of(vertices.begin(), vertices.end(), [](int v) { return v < 0; })) return;
        part.insert(part.end(), {int(clique.size()), int(vertices.size())});
        part.insert(part.end(), clique.begin(), clique.end());
        part.insert(part.end(), vertices.begin(), vertices.end());
    }

    // Makes the task of the branch vertices[at]. False if it plainly holds no clique of `size`.
    bool make_task(const Problem& problem, size_t at, int size, Task& task) const {
        const int v = ~vertices[at];
        if (clique.empty()) {
            if (problem.bounds[v] < size) return false;
            problem.make_root(v, task);
            return true;
        }
        task.clique = clique;
        task.clique.push_back(v);
        task.candidates.clear();
        for (size_t i = 0; i < vertices.size(); ++i) {
            const int u = vertices[i] < 0 && i < at ? ~vertices[i] : vertices[i];
            if (u >= 0 && std::binary_search(problem.graph.begin(v), problem.graph.end(v), u))
                task.candidates.push_back(u);
        }
        return true;
    }
};
