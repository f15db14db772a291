"""The compiled parsers. `data` is always a bytes object, which ends in a zero past its length."""

import numpy as np

from libc.stdint cimport int32_t, int64_t, uint8_t, uint64_t
from libc.string cimport memchr, strchr

from cliqueprune.formats.text.cells cimport (
    ends_cell, ends_line, is_blank, is_digit, next_cell, read_value, skip_blanks,
)

cdef extern from "formats/text/digits.hpp" nogil:
    int short_number(const char* text, uint64_t* value)

ctypedef fused id_t:
    int32_t
    int64_t


cdef inline const char* read_id(
    const char* at, const char* end, bint padded, uint64_t* value
) noexcept nogil:
    """Returns where the number ends, or NULL."""
    cdef const char* first = at
    cdef uint64_t number = 0
    if end - at >= 8:
        at += short_number(at, &number)
    if at == first:
        while is_digit(at[0]):
            number = 10 * number + <uint8_t>(at[0] - 48)
            at += 1
    value[0] = number
    if at == first or at - first > 19 or (first[0] == b"0" and at - first > 1 and not padded):
        return NULL
    return at


cdef inline bint is_zero(const char* at) noexcept nogil:
    at += at[0] == b"-"
    if at[0] != b"0":
        return False
    while at[0] in b"0.":
        at += 1
    return not is_digit(at[0])


cdef inline bint read_further(
    const char* at, char separator, int column, double* value
) noexcept nogil:
    """Reads the value in `column`, from the end of the second id, which is in column 1."""
    at = skip_blanks(at, separator)
    for _ in range(column - 2):
        at = next_cell(at, separator)
        while not ends_cell(at[0], separator):
            if at[0] in b'"#{':
                return False
            at += 1
    return read_value(next_cell(at, separator), separator, value) != NULL


def count_lines(bytes data, int64_t start, int64_t stop):
    cdef const char* text = data
    cdef int64_t i, lines = 1
    cdef uint8_t in_block  # byte-wide sums vectorise best
    with nogil:
        while start < stop:
            in_block = 0
            for i in range(start, min(start + 240, stop)):
                in_block += text[i] == b"\n"
            lines += in_block
            start += 240
    return lines


def scan_pairs(
    bytes data, int64_t start, int64_t stop, char separator, char prefix, bytes comments,
    bint padded, uint64_t lowest, uint64_t highest, id_t[::1] tails, id_t[::1] heads,
    int column, double[::1] values,
):
    """Reads two ids from each line, less `lowest`, and a value if its `column` is not 0.

    Returns the pairs read, the fewest and most fields in a line, how many third fields are zero,
    and the start of the first line that is something else, or -1.
    """
    cdef const char* text = data
    cdef const char* marks = comments
    cdef const char* end = text + stop
    cdef const char* at = text + start
    cdef const char* line = at
    cdef int64_t count = 0, fields, fewest = 1 << 62, most = 0, zeros = 0
    cdef uint64_t tail, head
    with nogil:
        while line < end:
            at = skip_blanks(line, separator)
            if not is_digit(at[0]):
                if prefix and at[0] | 32 == prefix:
                    at = skip_blanks(at + 1, separator)
                elif at[0] == b"\n" or strchr(marks, at[0]):
                    at = <const char*>memchr(at, b"\n", end - at)
                    line = at + 1 if at else end
                    continue
            at = read_id(at, end, padded, &tail)
            if not at or not (at[0] in b" \t" or (separator and at[0] == separator)):
                break
            at = skip_blanks(at, separator)
            if separator:
                if at[0] != separator:
                    break
                at = skip_blanks(at + 1, separator)
            at = read_id(at, end, padded, &head)
            if not at or min(tail, head) < lowest or max(tail, head) > highest:
                break
            if column and not read_further(at, separator, column, &values[count]):
                break
            fields = 2
            if at < end and at[0] != b"\n":
                if separator:
                    at = skip_blanks(at, separator)
                if not (at >= end or at[0] in (c'\n', separator) or is_blank(at[0], separator)):
                    break
                zeros += is_zero(next_cell(at, separator))
                while at < end and at[0] != b"\n":
                    if not separator:
                        fields += <uint8_t>at[0] <= 32 and <uint8_t>at[1] > 32
                    else:
                        fields += at[0] == separator
                    at += 1
            fewest, most = min(fewest, fields), max(most, fields)
            tails[count], heads[count] = <id_t>(tail - lowest), <id_t>(head - lowest)
            count += 1
            line = at + 1
    return count, fewest, most, zeros, line - text if line < end else -1


def scan_row(bytes data, int64_t start, char separator, double[::1] values):
    """Reads the cells behind the one that ends at `start`. Returns how many, up to the last that
    is not empty, or -1 if one is no plain number."""
    cdef const char* at = <const char*>data + start
    cdef int64_t count = 0, filled = 0
    cdef bint empty
    with nogil:
        while at and not ends_line(at[0]) and count < values.shape[0]:
            at = next_cell(at, separator)
            empty = ends_cell(at[0], separator)
            at = read_value(at, separator, &values[count])
            count += 1
            if not empty:
                filled = count
    return filled if at and ends_line(at[0]) else -1


def lower_triangle(const uint8_t[::1] bits, int n):
    """Binary DIMACS: row v has v // 8 + 1 bytes, highest bit first. `bits` must hold all rows."""
    cdef int64_t room = np.bitwise_count(bits).sum(), count = 0, row = 0
    pairs = np.empty((2, room), np.int32)
    cdef int32_t[:, ::1] out = pairs
    cdef int u, v
    with nogil:
        for v in range(n):
            for u in range(v + 1):
                if bits[row + (u >> 3)] & (128 >> (u & 7)):
                    out[0, count], out[1, count] = v, u
                    count += 1
            row += v // 8 + 1
    return pairs[0, :count], pairs[1, :count]
