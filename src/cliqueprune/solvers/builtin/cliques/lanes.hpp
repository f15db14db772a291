// The tally of counters.hpp, with the same answers, for a few small classes on AVX2.
//
// Each class has a byte lane, in which shuffles look up one member's bit after another. Counting
// all classes anew in this way is quicker than counting down, as it has no branch to mispredict.
#pragma once
#include "solvers/builtin/cliques/counters.hpp"

inline constexpr int LANES_IN_BLOCK = 32, MAX_LANE_MEMBERS = 16, MAX_LANE_WORDS = 8;

template <int W, int BLOCKS>
class Lanes;

#if defined(__x86_64__)
#include <immintrin.h>

template <int W, int BLOCKS>
class Lanes {
public:
    INLINED Lanes(const Classes& classes, int count, const Bits<W>& covered) : count(count) {
        const int* sizes = classes.sizes.data();
        for (int b = 0; b < BLOCKS; ++b) {
            int most = 1;
            for (int c = b * LANES_IN_BLOCK; c < std::min(count, (b + 1) * LANES_IN_BLOCK); ++c)
                most = std::max(most, sizes[c]);
            ranks[b] = most;
        }
        std::fill_n(places, *std::max_element(ranks, ranks + BLOCKS), Places{});
        const Classes::Seat* seats = classes.seats.data();
        covered.for_each([&](int v) { seat(v, seats[v].colour, seats[v].rank); });
        for (int c = 0; c < LANES; ++c) excuses_at_first[c] = int8_t(c) < int8_t(count) ? 0 : OUT;
    }

    void start() { std::copy_n(excuses_at_first, LANES, excuses); }

    AVX2_CODE Scarce scarce(const Bits<W>&, const Bits<W>& alive) {
        __m256i pieces[PIECES];
        for (int p = 0; p < PIECES; ++p) {
            const Word high = 2 * p + 1 < W ? alive.word[2 * p + 1] : 0;
            pieces[p] = _mm256_broadcastsi128_si256(_mm_set_epi64x(high, alive.word[2 * p]));
        }
        unsigned emptied = 0, forced = -1;
        for (int b = 0; b < BLOCKS; ++b) {
            __m256i options = block(excuses, b);
            for (int r = 0; r < ranks[b]; ++r) {
                const __m256i bits = look_up(pieces, block(places[r].byte, b));
                const __m256i is_alive = _mm256_min_epu8(bits & block(places[r].bit, b), all(1));
                options = _mm256_add_epi8(options, is_alive);
            }
            const Word none = lanes_with(options, 0), one = lanes_with(options, 1);
            const unsigned base = b * LANES_IN_BLOCK;
            emptied = std::max(emptied, (base + highest_bit(2 * none + 1)) & -unsigned(none != 0));
            forced = std::min(forced, (base + unsigned(_tzcnt_u64(one))) | -unsigned(one == 0));
        }
        return {int(emptied) - 1, int(forced)};
    }

    // Writes whole blocks, as a load would have to wait for the store of a single byte.
    AVX2_CODE void settle(int c) {
        const __m256i numbers = _mm256_setr_epi64x(0x0706050403020100, 0x0f0e0d0c0b0a0908,
                                                   0x1716151413121110, 0x1f1e1d1c1b1a1918);
        for (int b = 0; b < BLOCKS; ++b)
            block(excuses, b) |= _mm256_cmpeq_epi8(numbers, all(c - b * LANES_IN_BLOCK)) & all(OUT);
    }

    void spend(Word excuse) {
        const uint8_t* held = holders[lowest_bit(excuse)];
        for (int c = 0; c < LANES; ++c) excuses[c] -= held[c];
    }

    void add_class(int v, Word excuse) {
        std::fill_n(holders[lowest_bit(excuse)], LANES, 0);
        seat(v, count, 0);
        excuses_at_first[count++] = 0;
    }

    void add_excuse(int c, Word excuse) {
        ++excuses_at_first[c];
        holders[lowest_bit(excuse)][c] = 1;
    }

private:
    static constexpr int LANES = LANES_IN_BLOCK * BLOCKS, PIECES = (W + 1) / 2;
    static constexpr uint8_t OUT = 128;  // so many options that the lane is never scarce

    // Where the classes' members of one rank lie in a set of vertices.
    struct Places {
        alignas(32) uint8_t byte[LANES], bit[LANES];
    };

    Places places[MAX_LANE_MEMBERS];
    alignas(32) uint8_t excuses_at_first[LANES], excuses[LANES], holders[MAX_EXCUSES][LANES];
    int count, ranks[BLOCKS];

    void seat(int v, int c, int rank) {
        places[rank].byte[c] = uint8_t(v >> 3);
        places[rank].bit[c] = uint8_t(1 << (v & 7));
    }

    static __m256i& block(uint8_t* lanes, int b) { return reinterpret_cast<__m256i*>(lanes)[b]; }
    AVX2_CODE static __m256i all(int byte) { return _mm256_set1_epi8(char(byte)); }

    AVX2_CODE static uint32_t lanes_with(__m256i bytes, int value) {
        return _mm256_movemask_epi8(_mm256_cmpeq_epi8(bytes, all(value)));
    }

    // A shuffle reaches only 16 bytes.
    AVX2_CODE static __m256i look_up(const __m256i* pieces, __m256i bytes) {
        __m256i found = _mm256_shuffle_epi8(pieces[0], bytes);
        for (int p = 1; p < PIECES; ++p)
            found = _mm256_blendv_epi8(found, _mm256_shuffle_epi8(pieces[p], bytes),
                                       _mm256_cmpgt_epi8(bytes, all(16 * p - 1)));
        return found;
    }
};
#endif
