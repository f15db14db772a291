"""Walks decision trees."""

from libc.stdint cimport int64_t


def add_leaves(
    const double[:, :] rows, const int64_t[::1] feature, const double[::1] value,
    const int64_t[::1] right, double[::1] scores,
):
    cdef int64_t row, node
    with nogil:
        for row in range(rows.shape[0]):
            node = 0
            while feature[node] >= 0:
                node = node + 1 if rows[row, feature[node]] <= value[node] else right[node]
            scores[row] += value[node]
