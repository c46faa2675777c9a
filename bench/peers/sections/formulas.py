"""Our default formula against the textbook formula, under the program cadical."""

import subprocess
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from statistics import mean

from PIL import Image

import inputs
import pysat_formula
from harness import BenchmarkError, Settings, run, run_json, say, time_once
from markdown import number, paragraph, table, target

SATISFIABLE, UNSATISFIABLE = 10, 20
# Seconds for cadical on one formula.
LIMIT, LIMIT_IN_FULL, PAGE_LIMIT = 1.0, 20.0, 5.0
# PySAT's larger encodings allow only some hundred rectangles, so the pages are cut into tiles.
TILE, TILE_RECTANGLES = 128, range(300, 700)
GRAPHS = [
    ("rows", 30, 0.2),
    ("rows", 40, 0.15),
    ("rows", 50, 0.1),
    ("rows", 60, 0.08),
    ("blocks", 10, 0.4),
    ("blocks", 14, 0.3),
    ("brackets", 10, 0.4),
    ("brackets", 14, 0.3),
]


@dataclass(frozen=True)
class Question:
    instance: Path
    budget: int
    answer: int
    limit: float

    def score(self, formula: Path) -> float:
        """PAR-2: the time, or twice the limit."""
        started = time.perf_counter()
        try:
            done = subprocess.run(
                ["cadical", "-q", "-n", formula],
                capture_output=True,
                timeout=self.limit,
                check=False,
            )
        except subprocess.TimeoutExpired:
            return 2 * self.limit
        if done.returncode != self.answer:
            raise BenchmarkError(f"{formula}: cadical exited with {done.returncode}")
        return time.perf_counter() - started


@dataclass(frozen=True)
class Ours:
    encoding_seconds: float
    clauses: int
    score: float


def questions_of(settings: Settings, instance: Path, limit: float) -> list[Question]:
    optimum = run_json(settings.program, "solve", instance)["size"]
    return [
        Question(instance, optimum, SATISFIABLE, limit),
        Question(instance, optimum - 1, UNSATISFIABLE, limit),
    ]


def ask_ours(settings: Settings, question: Question) -> Ours:
    formula = settings.scratch / "ours.cnf"
    words = (settings.program, "encode", question.instance, "-k", question.budget)
    seconds = time_once(*words, output=formula)
    with formula.open() as lines:
        clauses = next(int(line.split()[3]) for line in lines if line.startswith("p cnf "))
    return Ours(seconds, clauses, question.score(formula))


def ask_theirs(question: Question, encoding: str) -> float:
    formula = question.instance.with_suffix(f".{question.budget}.{encoding}.cnf")
    textbook = question.instance.with_suffix(".wcnf")
    pysat_formula.write_formula(textbook, question.budget, encoding, formula)
    score = question.score(formula)
    formula.unlink()
    return score


def write_textbook(settings: Settings, instance: Path) -> int:
    """Returns its number of rectangles."""
    textbook = instance.with_suffix(".wcnf")
    run(settings.program, "encode", instance, "--no-presolve", "-o", textbook)
    return textbook.read_text().count("\n1 -")


def tiles(settings: Settings, page: Path, count: int) -> list[Path]:
    """The first tiles of a fitting size, from the middle of the page down."""
    image = Image.open(page)
    found: list[Path] = []
    for top in range(image.height // 2, image.height - TILE, TILE):
        for left in range(0, image.width - TILE, TILE):
            tile = settings.scratch / f"{page.stem}-{left}-{top}.pbm"
            image.crop((left, top, left + TILE, top + TILE)).save(tile)
            found += [tile] if write_textbook(settings, tile) in TILE_RECTANGLES else []
            if len(found) == count:
                return found
    return found


def gadgets(settings: Settings) -> list[Path]:
    found = []
    for name, vertices, density in GRAPHS[: settings.sample]:
        words = ("graph", "--vertices", vertices, "--density", density)
        graph = inputs.generated(settings, f"gnp-{vertices}-{density}.gr", *words)
        found.append(inputs.gadget(settings, graph, name)[0])
        write_textbook(settings, found[-1])
    return found


def compare(settings: Settings, instances: list[Path]) -> None:
    limit = LIMIT_IN_FULL if settings.full else LIMIT
    questions = [each for path in instances for each in questions_of(settings, path, limit)]
    ours = [ask_ours(settings, question) for question in questions]
    scores = {
        "rectcover": [each.score for each in ours],
        "rectcover, with the time to encode": [each.score + each.encoding_seconds for each in ours],
    }
    theirs = []
    with ProcessPoolExecutor() as pool:
        for encoding in pysat_formula.ENCODINGS:
            say(f"PySAT's {encoding}")
            times = list(pool.map(ask_theirs, questions, [encoding] * len(questions)))
            scores[f"textbook, PySAT's {encoding}"] = times
            theirs.append(mean(times))
    paragraph(
        f"{len(instances)} instances (tiles of the fax pages, and gadgets of random graphs), each "
        f"at K = optimum and optimum - 1, with a limit of {limit:g} s. Presolve alone answers "
        f"{sum(each.clauses <= 1 for each in ours)} of these {len(questions)} questions."
    )
    rows = [
        [name, sum(score < 2 * limit for score in times), number(mean(times))]
        for name, times in scores.items()
    ]
    table(["formula", "solved", "PAR-2 (s)"], rows)
    ratio, with_encoding = (min(theirs) / mean(times) for times in list(scores.values())[:2])
    target(
        "a PAR-2 10 times lower than with PySAT's best encoding",
        f"{number(ratio)} times, and {number(with_encoding)} with our time to encode",
        ratio >= 10,
    )


def measure_pages(settings: Settings, pages: list[Path]) -> None:
    limit = LIMIT_IN_FULL if settings.full else PAGE_LIMIT
    rows = []
    for page in pages:
        yes, no = (ask_ours(settings, each) for each in questions_of(settings, page, limit))
        times = [number(each.score) if each.score < limit else f"> {limit:g}" for each in (yes, no)]
        rows.append([page.stem, number(yes.encoding_seconds), f"{yes.clauses:,}", *times])
    header = ["whole page", "encode (s)", "clauses", "cadical at the optimum (s)", "one below (s)"]
    table(header, rows)


def measure_section(settings: Settings) -> None:
    pages = inputs.pages(settings)
    real = [tile for page in pages for tile in tiles(settings, page, 2)]
    compare(settings, real + gadgets(settings))
    measure_pages(settings, pages)
