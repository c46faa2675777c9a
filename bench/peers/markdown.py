"""Prints a section's figures as Markdown."""

import math
import textwrap
from collections.abc import Sequence


def paragraph(text: str) -> None:
    print(textwrap.fill(text, 100, break_on_hyphens=False), end="\n\n", flush=True)


def table(header: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    """The first column holds names, and the others figures."""
    for cells in [header, ["---"] + ["---:"] * (len(header) - 1), *rows]:
        print("| " + " | ".join(str(cell) for cell in cells) + " |")
    print(flush=True)


def target(wording: str, figure: str, met: bool) -> None:
    paragraph(f"Target: {wording}. Measured: {figure}. **{'Met' if met else 'Missed'}.**")


def number(value: float) -> str:
    """Three significant digits, with no exponent."""
    decimals = max(0, 2 - math.floor(math.log10(value))) if value > 0 else 0
    return f"{value:,.{decimals}f}"
