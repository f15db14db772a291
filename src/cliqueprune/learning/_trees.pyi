from numpy import ndarray

def add_leaves(
    rows: ndarray, feature: ndarray, value: ndarray, right: ndarray, scores: ndarray
) -> None: ...
