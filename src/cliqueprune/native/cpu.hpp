// Compiles a piece of code twice, and picks the faster copy that this processor can run.
#pragma once
#include <cstdint>
#include <cstdlib>

using Word = uint64_t;

// For the larger functions below a `run`. Clang's `flatten` reaches only one call deep, and what is
// not inlined gets the portable instructions.
#define INLINED __attribute__((always_inline))

inline int popcount(Word word) { return __builtin_popcountll(word); }
inline int lowest_bit(Word word) { return __builtin_ctzll(word); }
inline int highest_bit(Word word) { return 63 ^ __builtin_clzll(word); }

struct Portable {
    static constexpr bool SHUFFLES = false;

    static bool extracts_quickly() { return false; }

    // The bits of `word` under `mask`, moved together.
    static Word extract(Word word, Word mask) {
        Word packed = 0;
        for (int place = 0; mask; mask &= mask - 1, ++place)
            packed |= (word >> lowest_bit(mask) & 1) << place;
        return packed;
    }

    template <class Code>
    __attribute__((flatten, noinline)) static auto run(Code code) { return code(); }
};

#if defined(__x86_64__)
#define AVX2_CODE __attribute__((target("avx2,bmi,bmi2,popcnt")))

struct Avx2 {
    static constexpr bool SHUFFLES = true;

    // Before Zen 3, AMD's processors take several cycles for each bit of the mask.
    static bool extracts_quickly() {
        return !__builtin_cpu_is("amdfam15h") && !__builtin_cpu_is("amdfam17h");
    }

    static Word extract(Word word, Word mask) {
        Word packed;
        asm("pextq %2, %1, %0" : "=r"(packed) : "r"(word), "r"(mask));
        return packed;
    }

    // Flattening pulls everything that `code` calls into this function's instruction set.
    template <class Code>
    AVX2_CODE __attribute__((flatten, noinline)) static auto run(Code code) { return code(); }
};

inline bool use_avx2() {
    static const bool usable = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") &&
                               !std::getenv("CLIQUEPRUNE_PORTABLE");
    return usable;
}
#else
using Avx2 = Portable;
inline bool use_avx2() { return false; }
#endif

// Calls code(Avx2) or code(Portable).
template <class Code>
auto on_this_cpu(Code code) {
    if (use_avx2()) return Avx2::run([&]() __attribute__((flatten)) { return code(Avx2{}); });
    return Portable::run([&] { return code(Portable{}); });
}
