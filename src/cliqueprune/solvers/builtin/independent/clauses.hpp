// Satisfies clauses by learning from conflicts: two watched literals, a clause at the first unique
// implication point, decisions by recent activity, saved values and restarts.
#pragma once
#include <algorithm>
#include <queue>
#include <vector>

#include "native/clock.hpp"

class Clauses {
public:
    using Literal = int;  // 2x says that x is true, and 2x + 1 that it is false
    enum Outcome { OPEN, SATISFIED, REFUTED };

    Clauses(int variables, Clock clock)
        : clock(clock), watches(2 * variables), values(2 * variables), notes(variables) {}

    bool holds(Literal literal) const { return values[literal] > 0; }

    // Before the search. No variable may occur twice in it.
    void add(const std::vector<Literal>& clause) {
        for (Literal literal : clause) enqueue(literal / 2);
        if (clause.size() > 1) store(clause, 0);
        else if (values[clause[0]] < 0) is_refuted = true;
        else if (!values[clause[0]]) assign(clause[0], NONE);
    }

    // Goes on for about so many looks at a clause.
    Outcome search(int64_t more_work) {
        for (const int64_t last = work + more_work; !is_refuted;) {
            if (const int conflict = propagate(); conflict != NONE) {
                if (starts.empty()) break;
                if (starts.back() > longest) keep_values();
                learn(conflict);
            } else if (work > last) {
                return OPEN;
            } else if (conflicts >= next_restart) {
                restart();
            } else if (!decide()) {
                return SATISFIED;
            }
        }
        is_refuted = true;
        return REFUTED;
    }

private:
    static constexpr int NONE = -1, HEADER = 2, RESTART_UNIT = 128, KEPT_LEVELS = 3;
    static constexpr double DECAY = 0.95;

    struct Watch {
        int clause;
        Literal other;  // while it holds, the clause needs no look
    };
    struct Note {
        double activity = 0, queued = -1;
        int level = 0, reason = NONE;
        signed char aim = 0;
        bool was_true = false, seen = false;
    };

    Clock clock;
    // A clause is its size, the levels that it spanned when it was learnt, and its literals.
    std::vector<int> arena;
    std::vector<std::vector<Watch>> watches;
    std::vector<signed char> values;
    std::vector<Note> notes;
    std::vector<Literal> trail, learnt, met;
    std::vector<size_t> starts;  // of each level on the trail
    std::priority_queue<std::pair<double, int>> queue;
    size_t propagated = 0, longest = 0;
    int64_t work = 0, conflicts = 0, restarts = 0, next_restart = RESTART_UNIT;
    int64_t cleanings = 0, next_cleaning = 2000;
    double bump = 1;
    bool is_refuted = false;

    Literal* begin(int clause) { return &arena[clause + HEADER]; }
    Literal* end(int clause) { return begin(clause) + arena[clause]; }
    Note& note(Literal literal) { return notes[literal / 2]; }

    int store(const std::vector<Literal>& literals, int levels) {
        const int clause = int(arena.size());
        arena.push_back(int(literals.size())), arena.push_back(levels);
        arena.insert(arena.end(), literals.begin(), literals.end());
        for (int i : {0, 1}) watches[literals[i]].push_back({clause, literals[1 - i]});
        return clause;
    }

    void enqueue(int x) {
        if (notes[x].queued != notes[x].activity) queue.push({notes[x].queued = notes[x].activity, x});
    }

    void assign(Literal literal, int reason) {
        values[literal] = 1, values[literal ^ 1] = -1;
        note(literal).level = int(starts.size()), note(literal).reason = reason;
        trail.push_back(literal);
    }

    void go_back(size_t level) {
        if (level >= starts.size()) return;
        for (propagated = starts[level]; trail.size() > propagated; trail.pop_back()) {
            const Literal literal = trail.back();
            values[literal] = values[literal ^ 1] = 0;
            note(literal).was_true = !(literal & 1);
            enqueue(literal / 2);
        }
        starts.resize(level);
    }

    // The longest run without a conflict is the one to return to.
    void keep_values() {
        longest = starts.back();
        for (size_t i = 0; i < longest; ++i) note(trail[i]).aim = trail[i] & 1 ? -1 : 1;
        work += longest / 4;
    }

    bool decide() {
        for (; !queue.empty(); queue.pop()) {
            const auto [activity, x] = queue.top();
            work += 4;
            if (activity != notes[x].queued) continue;
            if (!values[2 * x]) {
                const bool value = notes[x].aim ? notes[x].aim > 0 : notes[x].was_true;
                return starts.push_back(trail.size()), assign(2 * x + !value, NONE), true;
            }
            notes[x].queued = -1;
        }
        return false;
    }

    // Returns a clause that has become false, or NONE.
    int propagate() {
        int conflict = NONE;
        while (conflict == NONE && propagated < trail.size()) {
            const Literal lost = trail[propagated++] ^ 1;
            std::vector<Watch>& list = watches[lost];
            work += 2 + list.size(), clock.spend(8 + 4 * int64_t(list.size()));
            size_t kept = 0;
            for (Watch watch : list) {
                if (conflict == NONE && !holds(watch.other)) {
                    Literal *first = begin(watch.clause), *last = end(watch.clause);
                    watch.other = first[0] ^= first[1] ^ lost, first[1] = lost;
                    if (!holds(watch.other)) {
                        Literal* open = std::find_if(first + 2, last, [&](Literal l) { return values[l] >= 0; });
                        if (open != last) {
                            std::swap(first[1], *open), watches[first[1]].push_back(watch);
                            continue;
                        }
                        if (values[watch.other]) conflict = watch.clause;
                        else assign(watch.other, watch.clause);
                    }
                }
                list[kept++] = watch;
            }
            list.resize(kept);
        }
        return conflict;
    }

    void learn(int clause) {
        learnt.assign(1, 0), met.clear();
        size_t at = trail.size();
        for (int open = 0; open || met.empty(); clause = note(trail[at]).reason, --open) {
            for (Literal* literal = begin(clause); literal != end(clause); ++literal) {
                Note& its = note(*literal);
                if (its.seen || !its.level) continue;
                its.seen = true, its.activity += bump, met.push_back(*literal);
                if (its.level == int(starts.size())) ++open;
                else learnt.push_back(*literal);
            }
            while (!note(trail[--at]).seen) {}
        }
        learnt[0] = trail[at] ^ 1;
        auto is_needless = [&](Literal literal) { return follows(literal, 8); };
        learnt.erase(std::remove_if(learnt.begin() + 1, learnt.end(), is_needless), learnt.end());
        for (Literal literal : met) note(literal).seen = false;

        std::sort(learnt.begin(), learnt.end(), [&](Literal one, Literal other) {
            return std::pair(note(one).level, one) > std::pair(note(other).level, other);
        });
        int levels = 1;
        for (size_t i = 1; i < learnt.size(); ++i) levels += note(learnt[i]).level != note(learnt[i - 1]).level;
        go_back(learnt.size() > 1 ? note(learnt[1]).level : 0);
        assign(learnt[0], learnt.size() > 1 ? store(learnt, levels) : NONE);
        work += 4 * met.size(), ++conflicts;
        if ((bump /= DECAY) > 1e100) rescale();
    }

    // Whether the other literals of the learnt clause force this one.
    bool follows(Literal literal, int depth) {
        const int reason = note(literal).reason;
        return reason != NONE && depth && std::all_of(begin(reason), end(reason), [&](Literal cause) {
            if (cause / 2 == literal / 2 || note(cause).seen || !note(cause).level) return true;
            return follows(cause, depth - 1) && (met.push_back(cause), note(cause).seen = true);
        });
    }

    void rescale() {
        queue = {};
        for (size_t x = 0; x < notes.size(); ++x) notes[x].activity /= bump, notes[x].queued = -1, enqueue(int(x));
        bump = 1;
    }

    // Runs of 1, 2, 1, 4, 1, 2, 1, 8, … units. Now and then the worse half of what was learnt goes.
    void restart() {
        go_back(0);
        ++restarts;
        next_restart = conflicts + RESTART_UNIT * (restarts & -restarts);
        if (conflicts < next_cleaning) return;
        longest = 0;
        next_cleaning = conflicts + 2000 + 200 * ++cleanings;
        std::vector<int> spans;
        for (size_t clause = 0; clause < arena.size(); clause += HEADER + arena[clause])
            if (arena[clause + 1]) spans.push_back(arena[clause + 1]);
        std::sort(spans.begin(), spans.end());
        const int most = std::max(KEPT_LEVELS, spans.empty() ? 0 : spans[spans.size() / 2] - 1);
        const std::vector<int> former = std::move(arena);
        arena.clear();
        for (auto& list : watches) list.clear();
        for (auto clause = former.begin(); clause != former.end(); clause += HEADER + clause[0])
            if (clause[1] <= most) store({clause + HEADER, clause + HEADER + clause[0]}, clause[1]);
        rescale();
    }
};
