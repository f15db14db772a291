// Removes each variable whose clauses can be replaced by no more of their resolvents (Eén and
// Biere). The inner wires of a circuit go that way, and the search decides the rest sooner.
#pragma once
#include <algorithm>
#include <utility>
#include <vector>

#include "native/clock.hpp"

class Resolution {
public:
    using Clause = std::vector<int>;  // of literals: 2x says that x is true, 2x + 1 that it is false
    std::vector<Clause> clauses;      // empty where one has gone

    Resolution(int variables, Clock clock) : clock(clock), holding(2 * variables) {}

    void add(Clause clause) {
        if (!tidy(clause)) return;
        for (int literal : clause) holding[literal].push_back(int(clauses.size()));
        clauses.push_back(std::move(clause));
    }

    void simplify() {
        for (size_t pairs = 1; pairs <= MOST_PAIRS; pairs *= 2)
            for (int literal = 0; literal < int(holding.size()); literal += 2) resolve(literal, pairs);
    }

    // Gives the removed variables their values, once the others have theirs.
    void complete(std::vector<char>& is_true) const {
        auto holds = [&](int literal) { return is_true[literal / 2] != (literal & 1); };
        for (auto step = removed.rbegin(); step != removed.rend(); ++step)
            if (std::none_of(step->second.begin(), step->second.end(), holds))
                is_true[step->first / 2] = !(step->first & 1);
    }

private:
    static constexpr size_t MOST_PAIRS = 128, LONGEST = 16;

    Clock clock;
    std::vector<std::vector<int>> holding;        // each literal's clauses
    std::vector<std::pair<int, Clause>> removed;  // with the literal that may make it true

    // False if it always holds.
    static bool tidy(Clause& clause) {
        std::sort(clause.begin(), clause.end());
        clause.erase(std::unique(clause.begin(), clause.end()), clause.end());
        auto are_opposed = [](int one, int other) { return (one ^ 1) == other; };
        return std::adjacent_find(clause.begin(), clause.end(), are_opposed) == clause.end();
    }

    const std::vector<int>& still_holding(int literal) {
        std::vector<int>& list = holding[literal];
        auto has_gone = [&](int clause) { return clauses[clause].empty(); };
        list.erase(std::remove_if(list.begin(), list.end(), has_gone), list.end());
        return list;
    }

    void resolve(int literal, size_t most_pairs) {
        const std::vector<int>&ayes = still_holding(literal), &noes = still_holding(literal ^ 1);
        clock.spend(8 + ayes.size() + noes.size());
        if (ayes.size() * noes.size() > most_pairs) return;
        std::vector<Clause> resolvents;
        Clause both;
        for (int aye : ayes)
            for (int no : noes) {
                both.clear(), clock.spend(32);
                for (int clause : {aye, no})
                    for (int other : clauses[clause])
                        if (other / 2 != literal / 2) both.push_back(other);
                if (!tidy(both)) continue;
                // An empty resolvent refutes all, which is left for the search to find.
                if (both.empty() || both.size() > LONGEST || resolvents.size() == ayes.size() + noes.size()) return;
                resolvents.push_back(both);
            }
        for (int side : {literal, literal ^ 1})
            for (int clause : holding[side]) removed.emplace_back(side, std::exchange(clauses[clause], {}));
        for (Clause& resolvent : resolvents) add(std::move(resolvent));
    }
};
