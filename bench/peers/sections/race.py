"""A race of SAT solvers on the generated suite."""

from harness import Settings, run, run_json, say
from markdown import number, paragraph, table

SAT_SOLVERS = [
    "cadical=cadical -q {cnf}",
    "picosat=picosat {cnf}",
    "minisat=minisat {cnf} {output}",
    "cryptominisat=cryptominisat5 --verb 0 {cnf}",
]


def measure_section(settings: Settings) -> None:
    suite, folder = settings.scratch / "suite", settings.scratch / "race"
    run(settings.program, "generate", "suite", "-o", suite)
    instances = sorted(suite.iterdir())[: settings.sample]
    ours = f"rectcover='{settings.program}' solve --threads 1 {{instance}}"
    entrants = [f"--run={entrant}" for entrant in [*SAT_SOLVERS, ours]]
    limit = settings.limit if settings.full else 2
    run(settings.program, "bench", *instances, *entrants, "--time-limit", limit, "--out", folder)
    plot, page = settings.work / "cactus.svg", settings.work / "race.html"
    report = run_json(settings.program, "report", folder, "--svg", plot, "--html", page)
    paragraph(
        f"{report['instances']} instances, with {limit:g} s for each run and one run at a time. "
        "The SAT solvers get the default formula, so presolve has been done for them. It "
        f"settles {report['settled_by_presolve']} of the instances outright."
    )
    counts = ("solved", "timeout", "error", "wrong")
    rows = [[s["name"], number(s["par2"]), *(s[key] for key in counts)] for s in report["solvers"]]
    best = report["virtual_best"]
    rows.append([f"*{best['name']}*", number(best["par2"]), best["solved"], "", "", ""])
    table(["solver", "PAR-2 (s)", *counts], rows)
    print("![The cactus plot of the race](pictures/cactus.svg)\n")
    say(f"wrote {plot} and {page}")
