"""A small solver: linear elements for -u'' = f on [0, 1], with u = sin(πx)."""
import math

GAUSS = [(0.5 - 0.5 * math.sqrt(0.6), 5 / 18), (0.5, 8 / 18), (0.5 + 0.5 * math.sqrt(0.6), 5 / 18)]


def solve(cells: int) -> list[float]:
    """The values at the nodes."""
    h = 1 / cells
    load = [0.0] * (cells + 1)
    for cell in range(cells):
        for s, weight in GAUSS:
            f = math.pi ** 2 * math.sin(math.pi * (cell + s) * h)
            load[cell] += h * weight * f * (1 - s)
            load[cell + 1] += h * weight * f * s
    # The matrix is (-1, 2, -1)/h, and elimination leaves the pivots (i + 1)/(i h).
    for i in range(2, cells):
        load[i] += load[i - 1] * (i - 1) / i
    u = [0.0] * (cells + 1)
    for i in range(cells - 1, 0, -1):
        u[i] = (h * load[i] + u[i + 1]) * i / (i + 1)
    return u


def l2_error(cells: int) -> float:
    u, h = solve(cells), 1 / cells
    return math.sqrt(sum(h * weight * (u[cell] * (1 - s) + u[cell + 1] * s - math.sin(math.pi * (cell + s) * h)) ** 2
                         for cell in range(cells) for s, weight in GAUSS))


if __name__ == "__main__":
    for n in (4, 8, 16, 32, 64):
        print(f"h = {1 / n}, error = {l2_error(n):.6e}")
