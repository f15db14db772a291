"""The compiled writer."""

from cpython.bytes cimport PyBytes_AS_STRING, PyBytes_FromStringAndSize
from libc.stdint cimport int32_t, int64_t
from libc.string cimport memcpy


def pair_lines(
    const int32_t[:, ::1] pairs, bytes words, const int64_t[::1] starts,
    bytes before, bytes between, bytes after,
):
    """A line for each pair of vertices. Vertex v is spelled `words[starts[v] : starts[v + 1]]`."""
    cdef const char* text = words
    cdef const char* signs[3]
    cdef int64_t sizes[3]
    signs[:] = [<const char*>before, <const char*>between, <const char*>after]
    sizes[:] = [len(before), len(between), len(after)]
    cdef int64_t row, end, v, size = pairs.shape[0] * (sizes[0] + sizes[1] + sizes[2])
    for row in range(pairs.shape[0]):
        for end in range(2):
            size += starts[pairs[row, end] + 1] - starts[pairs[row, end]]
    lines = PyBytes_FromStringAndSize(NULL, size)
    cdef char* at = PyBytes_AS_STRING(lines)
    with nogil:
        for row in range(pairs.shape[0]):
            for end in range(3):
                for v in range(sizes[end]):
                    at[v] = signs[end][v]
                at += sizes[end]
                if end < 2:
                    v = pairs[row, end]
                    memcpy(at, text + starts[v], starts[v + 1] - starts[v])
                    at += starts[v + 1] - starts[v]
    return lines
