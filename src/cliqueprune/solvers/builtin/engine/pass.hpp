// What the threads of one pass over the graph share: the size sought, the tasks and the results.
#pragma once
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>

#include "solvers/builtin/engine/ledger.hpp"
#include "native/subgraphs.hpp"

// Extend `clique` from `candidates`. Root v is the clique {v} with v's lower-numbered neighbours.
struct Task {
    std::vector<int> clique, candidates;
    Ledger::Place page;
};

struct Problem {
    Csr graph;
    BitMatrix whole;
    const int* bounds;   // no clique of root v is larger than bounds[v]
    const int* colours;  // rising; if there are none, neighbourhoods get an order of their own

    void make_root(int root, Task& task) const {
        task.clique.assign(1, root);
        task.candidates.assign(graph.begin(root),
                               std::lower_bound(graph.begin(root), graph.end(root), root));
    }
};

struct Goal {
    int size;         // of the cliques sought at first
    bool climb;       // seek larger cliques too; otherwise none exists
    uint64_t wanted;  // cliques to hand over. A climb that meets more ties seeks only larger ones.
    int first_root;
    bool counts;      // otherwise the pass ends with the last clique wanted
};

class Pass {
public:
    const Problem& problem;
    const Goal goal;
    std::atomic<int> target;
    std::atomic<bool> stopped{false}, paused{false}, hungry{false}, listing;
    std::atomic<int> next_root, best_size{0};
    std::atomic<uint64_t> count{0};

    // Read these once the threads have ended.
    int best_root = 0;      // no earlier root holds a clique of best_size
    std::vector<int> ties;  // a climb's cliques of best_size, one after another
    std::vector<char> members;

    Pass(const Problem& problem, Goal goal)
        : problem(problem), goal(goal), target(goal.size), listing(!goal.climb && goal.wanted),
          next_root(goal.first_root), members(problem.graph.n), ledger(goal.wanted * goal.size) {}

    // Waits for a root or a donated task. Returns false when the pass is over.
    bool take(Task& task) {
        std::unique_lock lock(mutex);
        while (!exhausted() && problem.bounds[next_root] < target) ++next_root;
        if (!stopped && !exhausted()) {
            const int root = next_root++;
            task.page = ledger.open_last(root);
            lock.unlock();
            problem.make_root(root, task);
            return true;
        }
        ++idle;
        hungry = idle > donated.size();
        changed.notify_all();
        changed.wait(lock, [&] { return over() || !donated.empty(); });
        --idle;
        if (over()) return false;
        task = std::move(donated.back());
        donated.pop_back();
        return true;
    }

    // `task` must be the last piece, in tree order, of the work on `page`.
    void donate(Task task, Ledger::Place page) {
        task.page = ledger.open_after(page);
        donated.push_back(std::move(task));
        hungry = idle > donated.size();
        changed.notify_all();
    }

    // Runs `give` under the lock if a thread still waits, so no donated task is left lying.
    template <class Give>
    void if_hungry(Give give) {
        std::lock_guard lock(mutex);
        if (hungry) give();
    }

    __attribute__((noinline)) void record(const std::vector<int>& clique) {
        std::lock_guard lock(mutex);
        const int size = int(clique.size());
        if (size < target) return;
        if (size > best_size) {
            best_size = size;
            best_root = ledger.first_open_root();
            ties.clear();
            count = 0;
        }
        ties.insert(ties.end(), clique.begin(), clique.end());
        target = size + (++count > goal.wanted);
    }

    __attribute__((noinline)) void write(Ledger::Place page, std::vector<int>& cliques,
                                         uint64_t found, bool finished) {
        std::unique_lock lock(mutex);
        count += found;
        if (!cliques.empty()) changed.wait(lock, [&] { return stopped || ledger.has_room(page); });
        ledger.write(page, cliques, finished);
        cliques.clear();
        if (listing && ledger.satisfied()) {
            listing = false;
            if (!goal.counts) stopped = true;
            changed.notify_all();
        } else if (listing && !ledger.ready.empty()) {
            changed.notify_all();
        }
    }

    void add_members(const std::vector<char>& more) {
        std::lock_guard lock(mutex);
        for (size_t v = 0; v < more.size(); ++v) members[v] |= more[v];
    }

    // Waits a moment, and moves the cliques that are ready to `cliques`. True once it is over.
    bool collect(double seconds, std::vector<int>& cliques) {
        std::unique_lock lock(mutex);
        changed.wait_for(lock, std::chrono::duration<double>(seconds),
                         [&] { return over() || ledger.ready.size() >= Ledger::CAPACITY / 4; });
        cliques.clear();
        cliques.swap(ledger.ready);
        changed.notify_all();
        return over();
    }

    void pause(bool on) {
        std::lock_guard lock(mutex);
        paused = on;
        changed.notify_all();
    }

    __attribute__((noinline)) void wait_while_paused() {
        std::unique_lock lock(mutex);
        changed.wait(lock, [&] { return stopped || !paused; });
    }

    // Tells a climb that smaller cliques are of no interest.
    void raise_target(int size) {
        std::lock_guard lock(mutex);
        if (size > target) target = size;
    }

    void stop() {
        std::lock_guard lock(mutex);
        stopped = true;
        changed.notify_all();
    }

private:
    std::mutex mutex;
    std::condition_variable changed;
    Ledger ledger;
    std::vector<Task> donated;
    size_t idle = 0;

    bool exhausted() const { return next_root >= problem.graph.n; }
    bool over() const { return stopped || (exhausted() && ledger.all_finished()); }
};
