"""The competition runner."""

import random
import re
import shutil
from pathlib import Path

import inputs
from harness import BenchmarkError, Settings, measure, run, run_json, time_once
from markdown import number, table, target

ENTRANTS = 10


def measure_overhead(settings: Settings) -> None:
    """Each job answers, so that judging is part of the overhead."""
    jobs = settings.sample or 30
    grid = inputs.generated(settings, "grid.rect", "grid")
    answer, script = settings.scratch / "answer", settings.scratch / "entrant.sh"
    run(settings.program, "solve", grid, "-o", answer)
    script.write_text('sleep 0.1; exec cat "$1"\n')
    output, folder = settings.scratch / "output", settings.scratch / "overhead"
    alone = sum(time_once("sh", script, answer, output=output) for _ in range(jobs)) / jobs
    entrants = [f"--run={n}=sh '{script}' '{answer}' {{instance}}" for n in range(jobs)]
    words = (settings.program, "bench", grid, "--out", folder, "--memory-limit", 100, *entrants)
    raced = time_once(*words, output=output) / jobs
    if not all(
        score["solved"] for score in run_json(settings.program, "report", folder)["solvers"]
    ):
        raise BenchmarkError("a job was not judged as solved")
    added = raced / alone - 1
    target(
        "the runner adds under 10% to a job of 100 ms",
        f"{added:.1%}: {1000 * raced:.1f} ms for each of {jobs} jobs, and {1000 * alone:.1f} alone",
        added < 0.1,
    )


def fill_campaign(settings: Settings, results: int) -> Path:
    """Runs one job, and copies its run with other times to all of the others, which are like it."""
    instances = settings.scratch / f"instances-{results}"
    folder = settings.scratch / f"campaign-{results}"
    instances.mkdir()
    grid = inputs.generated(settings, "grid.rect", "grid")
    names = [f"{n}.rect" for n in range(results // ENTRANTS)]
    for name in names:
        shutil.copyfile(grid, instances / name)
    entrants = [f"--run={n}='{settings.program}' solve {{instance}}" for n in range(ENTRANTS)]
    run(settings.program, "bench", instances, "--out", folder, *entrants, "--list-jobs")
    run(settings.program, "bench", "--out", folder, "--job", f"0={names[0]}")
    record = (folder / "runs" / "0" / f"{names[0]}.run").read_text()
    rng = random.Random(0)
    for entrant in (folder / "runs").iterdir():
        for name in names:
            timed = re.sub(r"wall-us \d+", f"wall-us {rng.randrange(1000, 60_000_000)}", record)
            (entrant / f"{name}.run").write_text(timed)
    if run_json(settings.program, "report", folder)["missing"]:
        raise BenchmarkError("the report does not accept the copied runs")
    return folder


def measure_reporting(settings: Settings) -> None:
    fewer = 100 * settings.sample if settings.sample else 10_000
    counts = (fewer, 10 * fewer)
    html = ("--html", settings.scratch / "report.html")
    folders = [fill_campaign(settings, results) for results in counts]
    timings = [measure(settings, settings.program, "report", folder, *html) for folder in folders]
    table(
        ["results", "report with CSV and HTML (s)", "MB"],
        [
            [f"{results:,}", number(timing.seconds), number(timing.megabytes)]
            for results, timing in zip(counts, timings, strict=True)
        ],
    )
    slower = timings[1].seconds / timings[0].seconds
    target("ten times the results in 12 times the time", f"{number(slower)} times", slower <= 12)


def measure_section(settings: Settings) -> None:
    measure_overhead(settings)
    measure_reporting(settings)
