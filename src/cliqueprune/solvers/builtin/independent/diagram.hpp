// Families of vertex sets, built by products and disjoint unions. A diagram of a few nodes can
// count, and list from any place, far more sets than a search could visit.
#pragma once
#include <new>
#include <tuple>

#include "reductions/conflicts.hpp"

class Diagram {
public:
    using Family = int;  // a node; its operands come before it
    using Families = std::vector<Family>;
    static constexpr uint64_t MANY = uint64_t(1) << 62;

    struct Node {
        Family one, other;
        uint64_t count : 63, is_product : 1;  // counts stop at MANY
    };

    // Family v holds just the set {v}, and family n just the empty set.
    const int n;
    std::vector<Node> nodes;

    explicit Diagram(int n) : n(n), nodes(n + 1, Node{-1, -1, 1, false}) {}

    uint64_t count(Family family) const { return nodes[family].count; }

    Family either(Family one, Family other) {
        return add({one, other, std::min(count(one) + count(other), MANY), false});
    }

    Family both(Family one, Family other) {
        if (one == n || other == n) return one == n ? other : one;
        return add({one, other, times(count(one), count(other)), true});
    }

    static uint64_t times(uint64_t one, uint64_t other) {
        uint64_t product;
        return __builtin_mul_overflow(one, other, &product) ? MANY : std::min(product, MANY);
    }

    Family any_of(Families families) { return balanced(families, &Diagram::either); }
    Family all_of(Families families) { return balanced(families, &Diagram::both); }

    // Appends the set at `rank`. In a product, the first operand changes fastest.
    void append_set(Family family, uint64_t rank, Vertices& set) {
        for (open.assign(1, {family, rank}); !open.empty();) {
            std::tie(family, rank) = open.back();
            open.pop_back();
            while (family > n) {
                const Node& node = nodes[family];
                const uint64_t first = count(node.one);
                family = node.one;
                if (node.is_product) {
                    open.push_back({node.other, rank ? rank / first : 0});
                    if (rank) rank %= first;
                } else if (rank >= first) {
                    family = node.other, rank -= first;
                }
            }
            if (family < n) set.push_back(family);
        }
    }

    // For each node, the last one of `family` that uses it; 0 if none does.
    Families last_uses(Family family) const {
        Families user(std::max(family, n) + 1);
        user[family] = INT32_MAX;
        for (Family node = family; node > n; --node)
            for (Family operand : {nodes[node].one, nodes[node].other})
                if (user[node] && !user[operand]) user[operand] = node;
        return user;
    }

private:
    static constexpr size_t MAX_NODES = 1 << 25;  // half a gigabyte

    std::vector<std::pair<Family, uint64_t>> open;

    Family add(Node node) {
        if (nodes.size() >= std::min<size_t>(MAX_NODES + 16 * size_t(n), INT32_MAX - 1))
            throw std::bad_alloc();
        nodes.push_back(node);
        return int(nodes.size()) - 1;
    }

    // Pairing neighbours keeps the order, with short paths and cheap products of long numbers.
    Family balanced(Families& families, Family (Diagram::*pair)(Family, Family)) {
        for (size_t step = 1; step < families.size(); step *= 2)
            for (size_t i = 0; i + step < families.size(); i += 2 * step)
                families[i] = (this->*pair)(families[i], families[i + step]);
        return families.empty() ? n : families[0];
    }
};
