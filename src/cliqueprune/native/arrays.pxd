from cpython.bytearray cimport PyByteArray_FromStringAndSize
from libcpp.vector cimport vector


cdef inline as_array(const vector[int]& values):
    import numpy

    copy = PyByteArray_FromStringAndSize(<char*>values.data(), values.size() * sizeof(int))
    return numpy.frombuffer(copy, numpy.int32)


cdef inline as_rows(const vector[int]& values, size_t width):
    return as_array(values).reshape(values.size() // width if width else 0, width)
