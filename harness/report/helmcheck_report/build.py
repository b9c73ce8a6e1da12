"""From run.json to every file of the report."""
from __future__ import annotations

import json
import sys
import traceback
from concurrent.futures import Future, ProcessPoolExecutor
from pathlib import Path
from typing import Any, Callable

from . import chart, figures, history, latex, laws, plots, style, tables
from .canvas import as_svg
from .ledger import cited_ledgers
from .page import Contents, Writer
from .pdf import as_pdf
from .run import Check, Json, checks_of
from .summary import render_summary

Drawing = tuple[Callable[[Any], Any], Any]
Formats = dict[str, bytes]  # a picture's files, by their ending
MANIFEST = ".report-files"


def draw(drawing: Drawing) -> Formats:
    function, argument = drawing
    return style.export(function(argument))


def plot(check: Check) -> Formats:
    canvas = chart.draw(plots.chart_of(check))
    return {"svg": as_svg(canvas, check.formula).encode(), "pdf": as_pdf(canvas)}


class Studio:
    """Other processes draw the figures, while this one plots the checks and writes the pages."""

    def __init__(self, drawings: dict[str, Drawing], processes: int) -> None:
        self.drawings = drawings
        self.finished: dict[str, Formats] = {}
        self.begun: dict[str, Future[Formats]] = {}
        if processes > 1 and drawings:
            try:
                self.pool = ProcessPoolExecutor(min(processes - 1, len(drawings)))
                self.begun = {key: self.pool.submit(draw, drawing) for key, drawing in drawings.items()}
            except (OSError, NotImplementedError):
                pass  # a pool needs /dev/shm, which some containers lack

    def formats(self, key: str) -> Formats:
        if key not in self.finished:
            self.finished[key] = self.begun[key].result() if key in self.begun else draw(self.drawings[key])
        return self.finished[key]


def report_files(run: Json, nights: list[history.Night], processes: int, single_file: bool) -> dict[str, bytes]:
    checks = list(checks_of(run))
    drawings: dict[str, Drawing] = {}
    ledgers = cited_ledgers(run, checks)
    all_laws = laws.laws_of(run, ledgers)
    sheets = {"claims": tables.claims_table(ledgers), "verdicts": tables.verdict_table(checks)}
    for own in all_laws:
        sheets[own.key] = own.table
        drawings.update({key: (laws.plot_collapse, exponents) for key, exponents in own.collapses.items()})
    found = figures.figures_of(run, taken={*sheets, *drawings, "history"})
    for figure in found:
        drawings[figure.key] = figure.kind.draw, figure
        sheets[figure.key] = tables.points_table(figure.points)
    if nights:
        drawings["history"] = history.plot_history, nights
        sheets["history"] = history.history_table(nights)
    studio = Studio(drawings, processes)
    for check in checks:
        studio.finished[check.key] = plot(check)
        sheets[check.key] = tables.data_table(run, check)
    contents = Contents(run, checks, ledgers, all_laws, found, sheets.get("history"))
    files = Writer(contents, lambda key: studio.formats(key)["svg"], single_file).pages()
    for key, table in sheets.items():
        files[f"tables/{key}.csv"] = tables.as_csv(table).encode()
        files[f"tables/{key}.tex"] = latex.as_latex(table).encode()
    files["tables/all.tables.tex"] = latex.document(list(sheets)).encode()
    files["summary.md"] = render_summary(run, checks).encode()
    for key in [*drawings, *(check.key for check in checks)]:
        files.update({f"figures/{key}.{ending}": data for ending, data in studio.formats(key).items()})
    return files


def write_files(folder: Path, files: dict[str, bytes]) -> None:
    """Removes what the last report wrote and this one does not, and nothing else."""
    manifest = folder / MANIFEST
    earlier = set(manifest.read_text().splitlines()) if manifest.exists() else set()
    for path in [path for names in ("figures/*", "tables/*", "evidence/*", "report-*") for path in folder.glob(names)]:
        if path.relative_to(folder).as_posix() in earlier - set(files):
            path.unlink()
    manifest.write_text("".join(name + "\n" for name in files))
    for name, data in files.items():
        path, partial = folder / name, folder / f"{name}.part"
        path.parent.mkdir(exist_ok=True)
        partial.write_bytes(data)
        partial.replace(path)


def main(arguments: list[str]) -> int:
    program, processes, single_file, folder = arguments[0], int(arguments[1]), arguments[2] == "1", Path(arguments[3])
    try:
        nights = history.read_history(program, Path(arguments[4])) if len(arguments) > 4 else []
        files = report_files(json.loads(sys.stdin.buffer.read()), nights, processes, single_file)
    except MemoryError:
        print("helmcheck: too little memory to draw the report", file=sys.stderr)
        return 3
    except Exception:  # the program has already decoded and audited the run
        traceback.print_exc()
        print("helmcheck: the report could not be drawn. The run is sound; the fault is in helmcheck or in "
              "its Python libraries.", file=sys.stderr)
        return 3
    try:
        write_files(folder, files)
    except OSError as error:
        print(f"helmcheck: cannot write the report: {error}", file=sys.stderr)
        return 3
    print(folder / "report.html")
    return 0
