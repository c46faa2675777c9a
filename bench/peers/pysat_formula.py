"""Writes the textbook formula as a user of PySAT would.

    pysat_formula.py TEXTBOOK_WCNF K ENCODING OUTPUT

It prints the number of clauses.
"""

import sys
from pathlib import Path

from pysat.card import CardEnc, EncType
from pysat.formula import CNF

# Our names for those of our encodings that PySAT has.
ENCODINGS = {
    "seqcounter": EncType.seqcounter,
    "totalizer": EncType.totalizer,
    "mtotalizer": EncType.mtotalizer,
    "kmtotalizer": EncType.kmtotalizer,
    "sortnet": EncType.sortnetwrk,
    "cardnet": EncType.cardnetwrk,
}


def write_formula(textbook: Path, budget: int, encoding: str, output: Path) -> int:
    """Returns the number of clauses."""
    lines = [line.split() for line in textbook.read_text().splitlines() if line[0] != "c"]
    rectangles = [-int(words[1]) for words in lines if words[0] != "h"]
    counter = CardEnc.atmost(rectangles, budget, encoding=ENCODINGS[encoding])
    formula = CNF()
    formula.clauses, formula.nv = counter.clauses, counter.nv  # Without a copy.
    formula.extend([int(word) for word in words[1:-1]] for words in lines if words[0] == "h")
    formula.to_file(str(output))
    return len(formula.clauses)


if __name__ == "__main__":
    print(write_formula(Path(sys.argv[1]), int(sys.argv[2]), sys.argv[3], Path(sys.argv[4])))
