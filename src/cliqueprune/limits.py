"""How large an input may be, and the checks that refuse a larger one before it is allocated."""

import os
import resource
from contextlib import suppress

from cliqueprune.errors import InputError

MAX_VERTICES = 500_000_000
MAX_EDGES = 2_000_000_000
MAX_LINE_BYTES = 64 * 2**20
MAX_UNPACKED_BYTES = 32 * 2**30


def check_size(vertices: int, edges: int) -> None:
    if vertices > MAX_VERTICES:
        raise InputError(f"{vertices:,} vertices exceed the limit of {MAX_VERTICES:,}")
    if edges > MAX_EDGES:
        raise InputError(f"{edges:,} edges exceed the limit of {MAX_EDGES:,}")
    check_memory(64 * vertices + 24 * edges, f"{vertices:,} vertices and {edges:,} edges")


def check_memory(needed: int, what: str) -> None:
    if needed > 2**24 and needed > (limit := memory_limit()):
        raise InputError(
            f"not enough memory for {what}: about {needed / 2**30:.1f} GiB needed, "
            f"and the limit here is {limit / 2**30:.1f} GiB"
        )


def check_list(needed: int, cliques: int) -> None:
    check_memory(needed, f"a list of {cliques:,} cliques or more (use --max-cliques or --output)")


def memory_limit() -> int:
    """The least of the machine's memory, the container's cap and this process's cap, in bytes."""
    limits = [os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")]
    if (cap := resource.getrlimit(resource.RLIMIT_AS)[0]) != resource.RLIM_INFINITY:
        limits.append(cap)
    with suppress(OSError, ValueError), open("/sys/fs/cgroup/memory.max") as container:
        limits.append(int(container.read()))
    return min(limits)
