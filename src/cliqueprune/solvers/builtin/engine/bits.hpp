// A set of vertices whose width is known to the compiler, so that it can live in registers.
#pragma once
#include <stdexcept>
#include <type_traits>

#include "native/bit_matrix.hpp"

template <int W>
struct Bits {
    Word word[W];

    Bits& operator&=(const Bits& other) {
        for (int w = 0; w < W; ++w) word[w] &= other.word[w];
        return *this;
    }
    Bits& operator|=(const Bits& other) {
        for (int w = 0; w < W; ++w) word[w] |= other.word[w];
        return *this;
    }
    Bits& operator-=(const Bits& other) {
        for (int w = 0; w < W; ++w) word[w] &= ~other.word[w];
        return *this;
    }
    friend Bits operator&(Bits one, const Bits& other) { return one &= other; }
    friend Bits operator|(Bits one, const Bits& other) { return one |= other; }
    friend Bits operator-(Bits one, const Bits& other) { return one -= other; }

    bool any() const {
        Word all = 0;
        for (int w = 0; w < W; ++w) all |= word[w];
        return all;
    }
    int count() const { return count_bits(word, W); }
    int first() const {
        int w = 0;
        if constexpr (W <= 8) {  // a branch here would often be mispredicted
            for (int i = 0, empty = 1; i < W - 1; ++i) w += empty &= !word[i];
        } else {
            while (w < W - 1 && !word[w]) ++w;
        }
        return 64 * w + lowest_bit(word[w]);
    }
    void add(int v) { add_bit(word, W == 1 ? v & 63 : v); }
    void drop(int v) { drop_bit(word, W == 1 ? v & 63 : v); }

    template <class Visit>
    INLINED void for_each(Visit visit) const { for_each_bit(word, W, visit); }

    static Bits* at(Word* words) { return reinterpret_cast<Bits*>(words); }
    static const Bits* at(const Word* words) { return reinterpret_cast<const Bits*>(words); }
};

// The widths, in words, that the search is compiled for.
inline constexpr int WIDTHS[] = {1, 2, 3, 4, 6, 8, 12, 16, 32, 128, 1024};
inline constexpr int WIDTH_COUNT = sizeof WIDTHS / sizeof *WIDTHS;

inline int width_index(int vertices) {
    for (int index = 0; index < WIDTH_COUNT; ++index)
        if (vertices <= 64 * WIDTHS[index]) return index;
    throw std::length_error("a neighbourhood is too large for the search");
}

inline int width_for(int vertices) { return WIDTHS[width_index(vertices)]; }

// Calls code(width) with the width as a compile-time constant.
template <int Index = 0, class Code>
void with_width(int width, Code code) {
    if (width == WIDTHS[Index]) code(std::integral_constant<int, WIDTHS[Index]>{});
    else if constexpr (Index + 1 < WIDTH_COUNT) with_width<Index + 1>(width, code);
}
