"""Writes counts, which can have many thousands of digits."""

MAX_PLAIN, MAX_IN_A_DOUBLE = 10**30, 2**53


def in_short(count: int) -> str:
    return f"{count:,}" if count < MAX_PLAIN else f"about {_formatted(count, '.7e')}"


def in_full(count: int) -> str:
    return f"{count:,}" if count < MAX_PLAIN else _formatted(count, "f")


def for_json(count: int | None) -> int | str | None:
    """Most parsers would round a larger number, or refuse it."""
    return count if count is None or count <= MAX_IN_A_DOUBLE else _formatted(count, "f")


def _formatted(count: int, layout: str) -> str:
    """`str` refuses an integer of more than 4,300 digits."""
    from decimal import Decimal

    return format(Decimal(count), layout)
