"""The benchmark's measurements, as the Markdown tables of docs/performance.md."""
from __future__ import annotations

import math

from programs import Json, fastest

PHASES = ["mesh", "load", "assembly", "ordering", "factorisation", "solve", "errors"]
RIVALS = {"dolfinx": "DOLFINx", "freefem": "FreeFEM", "modern": "DOLFINx 0.10", "release": "0.1.0", "last": "0.2.0"}


def print_table(columns: list[str], rows: list[list[str]]) -> None:
    for row in (columns, ["---"] + ["--:"] * (len(columns) - 1), *rows):
        print("| " + " | ".join(row) + " |")
    print()


def comparison(row: Json) -> list[str]:
    ours, rival = row["helmcheck"], row["rival"]
    theirs = fastest(row[rival]) if row[rival] else {}
    memory = " / ".join(str(run["megabytes"]) for run in (ours, theirs) if "megabytes" in run)
    return [row["name"], f"{ours['dofs']:,}", f"{ours['wall']:.3g}",
            f"{ours['walls'][0]:.3g} to {ours['walls'][-1]:.3g}",
            RIVALS[rival] + (f", {theirs['way']}" if "way" in theirs else ""),
            f"{theirs['wall']:.3g}" if theirs else "", f"{row['ratio']:.3g}" if theirs else "",
            f"{row['target'] or ''}", memory]


def print_tables(problems: list[Json], growth: list[Json]) -> None:
    print_table(["problem", "unknowns", "seconds", "range", "beside", "its seconds", "ratio", "target", "MB"],
                [comparison(row) for row in problems])
    print_table(["problem", *PHASES, "residual"],
                [[row["name"], *(f"{row['helmcheck'][f'seconds_{phase}']:.3f}" for phase in PHASES),
                  f"{row['helmcheck']['residual']:.0e}"] for row in problems if "residual" in row["helmcheck"]])
    if not growth:
        return
    print_table(["domain", "k", "unknowns", "seconds", "MB"],
                [[run.get("domain", "square"), str(run["k"]), f"{run['dofs']:,}", f"{run['wall']:.3g}",
                  str(run["megabytes"])] for run in growth])
    first, *_, last = [run for run in growth if "domain" not in run and run["dofs"] >= 1e6]
    exponent = math.log(last["wall"] / first["wall"]) / math.log(last["dofs"] / first["dofs"])
    print(f"From {first['dofs']:,} to {last['dofs']:,} unknowns the time grows like N^{exponent:.2f}.")
