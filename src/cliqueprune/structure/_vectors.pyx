"""Products and sums in a fixed order. BLAS would round differently for each thread count."""

from libc.math cimport sqrt
from libc.stdint cimport int64_t

from cliqueprune.native.csr cimport Csr, view


def multiply(graph, const double[::1] x, double[::1] out, int start, int stop):
    """out[v] becomes the sum of x over v's neighbours."""
    cdef Csr g = view(graph)
    cdef int64_t e, end
    cdef double even, odd  # two sums do not wait for each other
    cdef int v
    with nogil:
        for v in range(start, stop):
            e, end = g.indptr[v], g.indptr[v + 1]
            even = odd = 0
            while e + 1 < end:
                even += x[g.indices[e]]
                odd += x[g.indices[e + 1]]
                e += 2
            out[v] = even + odd + (x[g.indices[e]] if e < end else 0)


def lanczos_step(
    double[::1] product, const double[::1] last, const double[::1] before, double beta
):
    """Turns `product`, A times `last`, into the next basis vector. Returns its alpha and beta."""
    cdef double alpha = 0, norm = 0
    cdef int64_t v, n = product.shape[0]
    with nogil:
        for v in range(n):
            alpha += product[v] * last[v]
        for v in range(n):
            product[v] -= alpha * last[v] + beta * before[v]
            norm += product[v] * product[v]
        norm = sqrt(norm)
        beta = 1 / norm if norm > 0 else 0
        for v in range(n):
            product[v] *= beta
    return alpha, norm


def combine(const double[:, ::1] basis, const double[::1] weights, double[::1] out):
    cdef int64_t i, v
    with nogil:
        for i in range(weights.shape[0]):
            for v in range(out.shape[0]):
                out[v] += weights[i] * basis[i, v]
