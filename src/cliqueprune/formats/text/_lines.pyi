from numpy import ndarray

def pair_lines(
    pairs: ndarray, words: bytes, starts: ndarray, before: bytes, between: bytes, after: bytes
) -> bytes: ...
