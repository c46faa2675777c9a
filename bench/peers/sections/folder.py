"""Your instances."""

import inputs
from comparison import compare, mean_speedup
from harness import BenchmarkError, Settings
from markdown import number, paragraph

SUFFIXES = (".rect", ".csv", ".txt", ".pbm", ".pgm", ".ppm", ".png", ".wkt", ".geojson")


def measure_section(settings: Settings) -> None:
    files = inputs.files_in(settings.instances, SUFFIXES)[: settings.sample]
    if not files:
        raise BenchmarkError(f"--instances gives no file; in a folder these count: {SUFFIXES}")
    solved = [each for each in compare(settings, files) if each.ours.is_optimal]
    if solved:
        paragraph(
            f"On the {len(solved)} that rectcover solved, the geometric mean of its speed-up over "
            f"the fastest peer is {number(mean_speedup(solved))}."
        )
