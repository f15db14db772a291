"""The adjacency matrix in tiles, so that a product reads one cache-sized slice at a time.

A tile's entry packs its row and its column within the tile into 32 bits. The tiles of a band of
rows lie one after another, where the graph keeps those rows.
"""

from libc.stdint cimport int64_t, uint32_t

from cliqueprune.native.csr cimport Csr, view

cdef enum:
    ROW_BITS = 15
    COLUMN_BITS = 17
    COLUMN_MASK = (1 << COLUMN_BITS) - 1

HEIGHT, WIDTH = 1 << ROW_BITS, 1 << COLUMN_BITS


def fill(graph, int64_t[:, ::1] starts, uint32_t[::1] entries, int first_band, int last_band):
    """starts[band] comes zeroed, and becomes where each tile begins and where the last ends."""
    cdef Csr g = view(graph)
    cdef int64_t e
    cdef int band, top, bottom, tile, v, tiles = starts.shape[1] - 1
    cdef int64_t* start
    with nogil:
        for band in range(first_band, last_band):
            top, start = band << ROW_BITS, &starts[band, 0]
            bottom = min(g.n, top + (1 << ROW_BITS))
            start[0] = g.indptr[top]
            for e in range(g.indptr[top], g.indptr[bottom]):
                start[g.indices[e] >> COLUMN_BITS] += 1
            for tile in range(tiles):
                start[tile + 1] += start[tile]
            for v in range(bottom - 1, top - 1, -1):
                for e in range(g.indptr[v + 1] - 1, g.indptr[v] - 1, -1):
                    tile = g.indices[e] >> COLUMN_BITS
                    start[tile] -= 1
                    entries[start[tile]] = (
                        <uint32_t>(v - top) << COLUMN_BITS | g.indices[e] & COLUMN_MASK
                    )


def multiply(
    const int64_t[:, ::1] starts, const uint32_t[::1] entries, const double[::1] x,
    double[::1] out, int first_band, int last_band,
):
    cdef int64_t e
    cdef int band, tile
    cdef const double* source
    cdef double* target
    out[first_band << ROW_BITS : last_band << ROW_BITS] = 0
    with nogil:
        for tile in range(starts.shape[1] - 1):
            for band in range(first_band, last_band):
                source, target = &x[tile << COLUMN_BITS], &out[band << ROW_BITS]
                for e in range(starts[band, tile], starts[band, tile + 1]):
                    target[entries[e] >> COLUMN_BITS] += source[entries[e] & COLUMN_MASK]
