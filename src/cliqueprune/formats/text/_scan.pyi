from numpy import ndarray

def count_lines(data: bytes, start: int, stop: int) -> int: ...
def scan_pairs(
    data: bytes,
    start: int,
    stop: int,
    separator: int,
    prefix: int,
    comments: bytes,
    padded: bool,
    lowest: int,
    highest: int,
    tails: ndarray,
    heads: ndarray,
    column: int,
    values: ndarray,
) -> tuple[int, int, int, int, int]: ...
def scan_row(data: bytes, start: int, separator: int, values: ndarray) -> int: ...
def lower_triangle(bits: ndarray, n: int) -> tuple[ndarray, ndarray]: ...
