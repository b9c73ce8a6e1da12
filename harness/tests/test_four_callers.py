"""A case, the shell, Python and C give one verdict on any series."""
import math
import random
import re
from collections import Counter

import pytest
from support import helmcheck, output, run_table, series_of, write

pytestmark = pytest.mark.xdist_group("install")

CALLER = r"""#include <helmcheck_order.h>
#include <stdio.h>
int main(void) {
    double order, tolerance, x[64], error[64];
    size_t count;
    while (scanf("%lf %lf %zu", &order, &tolerance, &count) == 3) {
        for (size_t i = 0; i < count; i++)
            if (scanf("%lf %lf", &x[i], &error[i]) != 2)
                return 1;
        hc_order_finding finding;
        const int holds = hc_order_holds(count, x, error, order, tolerance, &finding);
        printf("%d %.3f\n", holds, finding.slope);
    }
}"""


def random_series(chance):
    """The name of x, the order, the tolerance or None, and the points. Most lie near the verdict's edge."""
    order, ratio = chance.choice([0.5, 1, 2, 4]), chance.choice([1.2, 1.5, 2, 3])
    sizes = [ratio ** level for level in range(chance.choice([2, 3, 3, 4, 4, 5, 6, 8, 12]))]
    true, noise = order + chance.gauss(0, 0.1), chance.choice([0, 0, 0.01, 0.05])
    other, weight = true + chance.choice([-true, -1, 1, 2]), chance.choice([0, 0, 0.01, 0.2])
    scale = 10 ** chance.uniform(-16, 3)
    errors = [scale * (h ** true + weight * h ** other) * math.exp(chance.gauss(0, noise)) for h in sizes]
    if chance.random() < 0.2:
        place = chance.choice([-1, -1, 0])
        errors[place] *= chance.choice([1e-6, 1e3, 0, -1, math.nan, math.inf])
    name = chance.choice(["h", "dt", "nodes"])
    unit = 10 ** chance.uniform(-6, 3)
    points = [(1e6 / h if name == "nodes" else unit * h, error) for h, error in zip(sizes, errors)]
    chance.shuffle(points)
    return name, -order if name == "nodes" else order, chance.choice([None, None, 0.05, 0.3]), points


def by_python(package, order, tolerance, points):
    try:
        finding = package.judge_order(*zip(*points), order, tolerance)
    except ValueError:
        return False, math.nan
    return bool(finding), finding.order


def by_c(prefix, folder, questions):
    output("cc", write(folder / "a.c", CALLER), f"-I{prefix}/include", next(prefix.rglob("libhelmcheck_order.a")),
           "-lm", "-o", folder / "a")
    text = "".join(f"{order} {tolerance or 0} {len(points)} {' '.join(f'{x!r} {y!r}' for x, y in points)}\n"
                   for _, order, tolerance, points in questions)
    return [(line[0] == "1", float(line[2:])) for line in output(folder / "a", input=text).splitlines()]


def by_shell(table, name, order, tolerance):
    done = helmcheck("check", "-", "--rate", "error", "--versus", name, f"--expect={order}",
                     *([f"--tolerance={tolerance}"] if tolerance else []), input=table, status=(0, 1))
    slope = re.search(r"measured slope (\S+)", done.stdout)
    return done.returncode == 0, float(slope[1]) if slope else math.nan


def by_case(folder, table, name, order, tolerance):
    check = f"{{rate: error, versus: {name}, expect: {order}, tolerance: {tolerance or 0.15}, window: auto}}"
    done = run_table(folder, table, check, version=2, status=(0, 1))
    series, = series_of(folder)
    return done.returncode == 0, math.nan if series["measured"] is None else series["measured"]


def test_all_four_agree(package, prefix, tmp_path):
    chance = random.Random(25)
    questions = [random_series(chance) for _ in range(200)]
    verdicts = Counter()
    for (name, order, tolerance, points), (holds, slope) in zip(questions, by_c(prefix, tmp_path, questions)):
        table = f"{name},error\n" + "".join(f"{x!r},{y!r}\n" for x, y in points)
        others = [by_python(package, order, tolerance, points), by_shell(table, name, order, tolerance),
                  by_case(tmp_path, table, name, order, tolerance)]
        assert [verdict for verdict, _ in others] == [holds] * 3, (order, tolerance, table)
        if holds:
            assert [measured for _, measured in others] == pytest.approx([slope] * 3, abs=1.1e-3)
        verdicts[holds] += 1
    assert verdicts[True] > 50 and verdicts[False] > 50 and verdicts.total() == len(questions)
