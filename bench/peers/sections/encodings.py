"""The cardinality encodings against PySAT's."""

import sys
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

import pysat_formula
from harness import BenchmarkError, Settings, Timing, measure, run, say
from markdown import number, paragraph, table, target

# PySAT holds a clause in some 200 bytes, so beyond this it would exhaust the machine.
MOST_CLAUSES = 3_000_000
MOST_CLAUSES_IN_FULL = 20_000_000


@dataclass(frozen=True)
class Written:
    clauses: int
    timing: Timing


@dataclass(frozen=True)
class Case:
    encoding: str
    inputs: int
    bound: int
    ours: Written
    theirs: Written | None

    def row(self) -> list[object]:
        ours, theirs = self.ours, self.theirs
        return [
            self.encoding,
            f"{self.inputs:,}",
            f"{self.bound:,}",
            f"{ours.clauses:,}",
            f"{theirs.clauses:,}" if theirs else "not run",
            number(1000 * ours.timing.seconds),
            number(1000 * theirs.timing.seconds) if theirs else "",
            number(ours.timing.megabytes),
            number(theirs.timing.megabytes) if theirs else "",
        ]


def write_ours(settings: Settings, grid: Path, bound: int, encoding: str) -> Written:
    flags = ("-k", bound, "--card", encoding, "--no-presolve")
    timing = measure(settings, settings.program, "encode", grid, *flags)
    with timing.output.open() as formula:
        header = next((line for line in formula if line.startswith("p cnf ")), None)
    if header is None:
        raise BenchmarkError(f"{grid}: the formula has no header")
    return Written(int(header.split()[3]), timing)


def write_theirs(settings: Settings, textbook: Path, bound: int, encoding: str) -> Written:
    script = (sys.executable, "-B", pysat_formula.__file__)
    output = settings.scratch / "pysat.cnf"
    timing = measure(settings, *script, textbook, bound, encoding, output)
    return Written(int(timing.output.read_text()), timing)


def measure_size(settings: Settings, inputs: int) -> list[Case]:
    """On a grid of one cell, so that all clauses but one are the encoding's."""
    grid, textbook = settings.scratch / "same.rect", settings.scratch / "same.wcnf"
    grid.write_text(f"p rect 1 1 {inputs}\n" + "r 0 0 1 1\n" * inputs)
    run(settings.program, "encode", grid, "--no-presolve", "-o", textbook)
    most = MOST_CLAUSES_IN_FULL if settings.full else MOST_CLAUSES
    bounds = sorted([3, inputs // 2, inputs - 3] + ([inputs // 10] if settings.full else []))
    cases = []
    for encoding in pysat_formula.ENCODINGS:
        say(f"{encoding} on {inputs} inputs")
        for bound in bounds:
            ours = write_ours(settings, grid, bound, encoding)
            # PySAT does not cut its totalizer at the bound.
            expected = inputs**2 // 2 if encoding == "totalizer" else ours.clauses
            theirs = write_theirs(settings, textbook, bound, encoding) if expected <= most else None
            cases.append(Case(encoding, inputs, bound, ours, theirs))
    return cases


def measure_section(settings: Settings) -> None:
    sizes = (100, 1000, 10_000)[: settings.sample]
    cases = [case for inputs in sizes for case in measure_size(settings, inputs)]
    paragraph(
        "Each side writes 'at most K of n' to a file. Times are of the whole process, so PySAT's "
        "include starting Python. PySAT is not run where it would need gigabytes."
    )
    header = ["encoding", "n", "K", "clauses", "PySAT's", "ms", "PySAT's", "MB", "PySAT's"]
    table(header, [case.row() for case in sorted(cases, key=lambda case: case.encoding)])
    pairs = [(case.ours, case.theirs) for case in cases if case.theirs]
    larger = sum(ours.clauses > theirs.clauses for ours, theirs in pairs)
    target("no more clauses than PySAT", f"more in {larger} of {len(pairs)} cases", larger == 0)
    speedups = [theirs.timing.seconds / ours.timing.seconds for ours, theirs in pairs]
    target(
        "writing is 10 times faster",
        f"{number(geometric_mean(speedups))} times, and {number(min(speedups))} at the least",
        min(speedups) >= 10,
    )
    largest = [case.ours for case in cases if case.inputs == sizes[-1]]
    clauses = [written.clauses for written in largest]
    megabytes = [written.timing.megabytes for written in largest]
    target(
        "memory does not grow with the number of clauses",
        f"{number(min(megabytes))} to {number(max(megabytes))} MB for {min(clauses):,} to "
        f"{max(clauses):,} clauses, at n = {sizes[-1]:,}",
        max(megabytes) < 2 * min(megabytes),
    )
