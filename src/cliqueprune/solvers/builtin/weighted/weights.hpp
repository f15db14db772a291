// Whole weights, and sums of them that are exact or say that they are not.
#pragma once
#include <cstdint>
#include <stdexcept>
#include <string>

using Weight = uint64_t;
inline constexpr Weight TOO_HEAVY = Weight(1) << 63;  // two lighter weights cannot wrap around

// For a clique, with vertex v as its latest. The error holds v.
inline Weight with_vertex(Weight clique, Weight weight, int v) {
    if ((clique += weight) >= TOO_HEAVY) throw std::overflow_error(std::to_string(v));
    return clique;
}

// For a bound, which stops at TOO_HEAVY.
inline Weight capped_sum(Weight bound, Weight weight) {
    return bound + weight < TOO_HEAVY ? bound + weight : TOO_HEAVY;
}
