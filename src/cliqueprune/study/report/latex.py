"""Sets a table in LaTeX so that it fits A4, with no package but booktabs."""

import textwrap
from collections.abc import Iterator, Sequence
from itertools import groupby

SIGNS = {
    **{sign: f"\\{sign}" for sign in "&%$#_{}"},
    **{sign: f"{{{sign}}}" for sign in "[]*"},  # which would attach to a line break before them
    **{sign: f"${sign}$" for sign in "<>|"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "ω": r"$\omega$",
    "α": r"$\alpha$",
    "′": "$'$",
    "×": r"$\times$",
    "±": r"$\pm$",
    "†": r"\dag{}",
}
PAGE_POINTS, GAP_POINTS = 480, 4  # the width of A4 within margins of 2 cm; between two columns
DIGIT_POINTS = {  # for each size of type
    "small": 4.7,
    "footnotesize": 4.3,
    "scriptsize": 4.05,
    r"fontsize{6}{7}\selectfont": 3.7,
}
NARROW, WIDE = " .,:()-/|fijlrt", "mw%+<>"  # and capitals are wide
WIDEST_CELL, NARROWEST_HEADING = 18, 6  # letters, beyond which text is wrapped
MOST_LINES = 56  # on a page


def typeset(headings: Sequence[str], lines: Sequence[Sequence[str]], names: int, key: str) -> str:
    """What is too wide or too long for one page comes in parts, each with the first `names`
    columns."""
    cells = [[_wrapped(cell, WIDEST_CELL) for cell in line] for line in lines]
    widths = [
        max([NARROWEST_HEADING // 2, *(len(text) for line in cells for text in line[column])])
        for column in range(len(headings))
    ]
    heads = [
        (group, _wrapped(own, max(width, NARROWEST_HEADING, *map(len, own.split()))))
        for (group, _, own), width in zip(
            (h.rpartition(": ") for h in headings), widths, strict=True
        )
    ]
    room = [
        max(_digits(text) for texts in (own, *(line[c] for line in cells)) for text in texts)
        for c, (_, own) in enumerate(heads)
    ]
    size = next((s for s in DIGIT_POINTS if _fits(room, s)), "scriptsize")
    tabulars = [
        _tabular([heads[c] for c in part], [[line[c] for c in part] for line in page])
        for part in _parts(room, names, size)
        for page in _pages(cells)
    ]
    body = "\n\\par\\medskip\n".join([*tabulars, *([_escaped(key)] if key else [])])
    return f"{{\\{size}\\parindent=0pt\\tabcolsep={GAP_POINTS / 2}pt\n{body}\\par}}\n"


def _digits(text: str) -> float:
    """Its width, in that of a digit."""
    return sum(0.66 if s in NARROW else 1.5 if s in WIDE or s.isupper() else 1 for s in text)


def _fits(widths: Sequence[float], size: str) -> bool:
    return sum(widths) * DIGIT_POINTS[size] + len(widths) * GAP_POINTS <= PAGE_POINTS


def _parts(widths: Sequence[float], names: int, size: str) -> Iterator[list[int]]:
    part = list(range(names))
    for column in range(names, len(widths)):
        if len(part) > names and not _fits([widths[c] for c in (*part, column)], size):
            yield part
            part = list(range(names))
        part.append(column)
    yield part


def _pages(cells: list[list[list[str]]]) -> Iterator[list[list[list[str]]]]:
    page: list[list[list[str]]] = []
    for line in cells:
        if sum(max(map(len, each)) for each in (*page, line)) > MOST_LINES:
            yield page
            page = []
        page.append(line)
    yield page


def _tabular(heads: list[tuple[str, list[str]]], cells: list[list[list[str]]]) -> str:
    groups = [(name, len(list(own))) for name, own in groupby(group for group, _ in heads)]
    top, rules, first = [], "", 1
    for name, span in groups:
        words = _wrapped(name, NARROWEST_HEADING * span) if name else [""]
        top.append(rf"\multicolumn{{{span}}}{{c}}{{{_stacked(words, 'b')}}}")
        rules += rf"\cmidrule(lr){{{first}-{first + span - 1}}}" if name else ""
        first += span
    rows = [" & ".join(_stacked(cell, "t") for cell in line) + r" \\" for line in cells]
    return "\n".join(
        [
            rf"\begin{{tabular}}{{{'l' * len(heads)}}}\toprule",
            *([" & ".join(top) + rf" \\ {rules}"] if rules else []),
            " & ".join(_stacked(own, "b") for _, own in heads) + r" \\ \midrule",
            *rows,
            r"\bottomrule\end{tabular}",
        ]
    )


def _wrapped(text: str, width: int) -> list[str]:
    return textwrap.wrap(text, width) or [""]


def _stacked(texts: Sequence[str], alignment: str) -> str:
    joined = r" \\ ".join(map(_escaped, texts))
    stack = rf"\begin{{tabular}}[{alignment}]{{@{{}}l@{{}}}}{joined}\end{{tabular}}"
    return stack if len(texts) > 1 else joined


def _escaped(text: str) -> str:
    """Letters that pdfLaTeX has no glyph for are written as their code points."""
    return "".join(
        SIGNS.get(sign)
        or (sign if sign.isascii() or sign in "–äöüéèàçñßëÄÖÜ" else f"(U+{ord(sign):04X})")
        for sign in text
    )
