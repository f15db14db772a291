from numpy import ndarray

from cliqueprune.graph import Graph

def instruction_set() -> str: ...

class Problem:
    graph: Graph
    bounds: ndarray
    def __init__(self, graph: Graph, bounds: ndarray, reorder: bool) -> None: ...
    def estimate(self, size: int) -> float: ...

class Pass:
    roots_begun: int
    count: int
    best_root: int
    def __init__(
        self,
        problem: Problem,
        *,
        size: int,
        climb: bool,
        first_only: bool,
        wanted: int,
        first_root: int,
    ) -> None: ...
    def work(self) -> None: ...
    def collect(self, seconds: float) -> tuple[bool, ndarray]: ...
    def stop(self) -> None: ...
    def ties(self) -> ndarray: ...
    def members(self) -> ndarray: ...
