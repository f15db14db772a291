// Reads up to seven digits at once, as a loop would mispredict where each number ends.
#pragma once
#include <cstdint>
#include <cstring>

// Returns how many digits `text` begins with, and their value. Eight bytes must be readable.
// It returns 0 for eight digits too.
inline int short_number(const char* text, uint64_t* value) {
    uint64_t word;
    std::memcpy(&word, text, 8);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    word = __builtin_bswap64(word);
#endif
    word ^= 0x3030303030303030;  // digits become 0 to 9, and all else more
    const uint64_t others = ((word + 0x7676767676767676) | word) & 0x8080808080808080;
    const int length = others ? __builtin_ctzll(others) / 8 : 0;
    if (!length) return 0;
    word <<= 64 - 8 * length;
    word = (word * 10 + (word >> 8)) & 0x00FF00FF00FF00FF;
    word = (word * 100 + (word >> 16)) & 0x0000FFFF0000FFFF;
    *value = (word * 10000 + (word >> 32)) & 0xFFFFFFFF;
    return length;
}
