// A borrowed view of a Graph's arrays.
#pragma once
#include <cstdint>

struct Csr {
    int n;
    const int64_t* indptr;
    const int32_t* indices;

    const int32_t* begin(int v) const { return indices + indptr[v]; }
    const int32_t* end(int v) const { return indices + indptr[v + 1]; }
    int degree(int v) const { return int(indptr[v + 1] - indptr[v]); }

    // On a large graph each look-up by neighbour misses the cache, so ask some entries early.
    // Unless it is inlined at once, GCC takes this for a call without effect, and drops it.
    template <class T>
    [[gnu::always_inline]] void fetch_ahead(const T* by_vertex, int64_t entry) const {
        if (entry + 24 < indptr[n]) __builtin_prefetch(by_vertex + indices[entry + 24]);
    }
};
