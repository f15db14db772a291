"""One graph of a study, as a sheet describes it."""

import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass

from cliqueprune.errors import InputError
from cliqueprune.study.roles import FITTED_ROLES, TEST_ROLES


@dataclass(frozen=True)
class Entry:
    name: str
    source: str  # addresses, a path or a generator; empty if only a mirror has the graph
    category: str
    roles: tuple[str, ...]
    family: str | None = None  # shared by siblings, which are no unseen graphs to each other
    options: str = ""  # for reading its file, as on the command line
    edges: int | None = None
    sha256: str | None = None
    megabytes: float | None = None  # of its download
    listed: bool = True  # by a row of its own, and not only found in a folder

    def __post_init__(self) -> None:
        if sum(map(self.has_role, FITTED_ROLES)) + self.has_role(*TEST_ROLES) > 1:
            raise InputError(
                f"{self.name!r} may serve only one of training, validation, calibration and test"
            )

    @property
    def key(self) -> str:
        return file_key(self.name)

    @property
    def use(self) -> str:
        return next(filter(self.has_role, FITTED_ROLES), "test")

    def has_role(self, *roles: str) -> bool:
        return any(
            own == role or own.startswith(f"{role}:") for own in self.roles for role in roles
        )


def file_key(name: str) -> str:
    """A name that is safe in paths and shell commands."""
    plain = re.sub(r"[^A-Za-z0-9_-]", "_", name).lstrip("-")[:80]
    digest = hashlib.sha256(name.encode()).hexdigest()[:8]
    return plain if plain == name else f"{plain}-{digest}"


def addresses(source: str) -> list[str]:
    """In the order in which they are tried. A space within one address is part of it."""
    return re.split(r"(?i)\s+(?=https?://)", source) if is_address(source) else []


def is_address(source: str) -> bool:
    return source.lower().startswith(("http://", "https://"))


def check_families(entries: Iterable[Entry]) -> None:
    """A model that has seen a test graph's sibling would look better than it is."""
    first: dict[str, Entry] = {}
    for entry in entries:
        sibling = first.setdefault(entry.family, entry) if entry.family else entry
        if (sibling.use == "test") != (entry.use == "test"):
            raise InputError(
                f"{sibling.name} ({sibling.use}) and {entry.name} ({entry.use}) are of the family "
                f"{entry.family!r}, which must stay on one side of the split"
            )
