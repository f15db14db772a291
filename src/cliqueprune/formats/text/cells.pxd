"""What the compiled parsers share. Text always ends in a zero, and a separator of 0 is blanks."""

from libc.math cimport NAN
from libc.stdint cimport uint8_t, uint64_t
from libc.stdlib cimport strtod
from libc.string cimport strncmp


cdef inline bint is_digit(char c) noexcept nogil:
    return <uint8_t>(c - 48) < 10


cdef inline bint is_blank(char c, char separator) noexcept nogil:
    return (c == b" " or c == b"\t") and c != separator


cdef inline bint ends_line(char c) noexcept nogil:
    return c == b"\n" or c == 0


cdef inline bint ends_cell(char c, char separator) noexcept nogil:
    return ends_line(c) or (c == separator if separator else is_blank(c, 0))


cdef inline const char* skip_blanks(const char* at, char separator) noexcept nogil:
    while is_blank(at[0], separator):
        at += 1
    return at


cdef inline const char* next_cell(const char* at, char separator) noexcept nogil:
    """From the end of a cell to the start of the next, or to the end of the line."""
    if separator and at[0] == separator:
        at += 1
    return skip_blanks(at, separator)


cdef inline const char* read_value(const char* at, char separator, double* value) noexcept nogil:
    """Reads a number as Python would, or NaN if it is missing. Returns the cell's end, or NULL."""
    cdef const char* first = at
    cdef char* end
    cdef uint64_t digits = 0
    cdef double scale = 1
    cdef bint point = False, seen = False
    at += at[0] == b"-" and separator != b"-"
    while is_digit(at[0]) or (at[0] == b"." and not point):
        if at[0] == b".":
            point = True
        else:
            digits, seen = 10 * digits + (at[0] - 48), True
            scale *= 10 if point else 1
        at += 1
    if not seen:
        value[0] = NAN
        if not strncmp(first, b"NaN", 3) or not strncmp(first, b"nan", 3):
            at = first + 3
        else:
            at = first + (0 if strncmp(first, b"NA", 2) else 2)
    elif at - first <= 15 and at[0] | 32 != b"e":  # both are exact, so the quotient rounds rightly
        value[0] = (-1 if first[0] == b"-" else 1) * (digits / scale)
    else:
        value[0] = strtod(first, &end)
        if end < at:  # the locale has another decimal mark
            return NULL
        at = end
    if separator:
        at = skip_blanks(at, separator)
    return at if ends_cell(at[0], separator) else NULL
