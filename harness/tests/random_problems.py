"""Seeded random problems, as the flags of `solve`."""
import random
from pathlib import Path

RING = Path(__file__).resolve().parents[2] / "reference/meshes/ring.msh"
SIDES = {"square": ["left", "right", "bottom", "top"], "cube": ["left", "right", "front", "back", "bottom", "top"],
         "disk": ["outer"], "ball": ["outer"]}

# Each is smooth for a real T between -1 and 1.
OF_REAL = ["sin(2*T)", "cos(3*T)", "tan(T/2)", "exp(T)", "sinh(T)", "cosh(T)", "tanh(T)", "asin(T/3)", "acos(T/3)",
           "atan(T)", "sqrt(3+T)", "log(3+T)", "log10(3+T+i)", "1/(3+T)", "(3+T)^1.3", "(2+T)^(T/2)", "T^3", "cis(2*T)",
           "abs(T-3)", "abs(2+cis(T))", "arg(3+cis(T))", "atan2(T,2)", "hypot(T,2)", "re(cis(T))", "im(cis(T))",
           "conj(cis(T))", "min(T,4)", "max(-4,T)", "mod(T+12,5)", "besselj(2,3*T)", "besselj(1.3,4+T)",
           "bessely(0.5,3+T)", "hankel1(1,4+T)", "hankel2(2/3,2.5+T)", "jvp(1,T)", "yvp(1,4+T)", "h1vp(0,4+T)",
           "h2vp(2,4+T)", "spherical_jn(2,3+T)", "spherical_yn(1,4+T)", "legendre(3,T)", "-T"]
ERRORS = [f"rel_{norm}{function}" for norm in ("h1", "l2") for function in ("_interp", "_best", "_pollution")]
ERRORS += ["rel_energy", "rel_energy_optimal", "rel_l2_l2proj"]
SIZES = ["norm_h1", "norm_l2", "norm_energy", "norm_energy_discrete", "norm_f", "norm_g"]


def number(rng, low, high):
    return f"{rng.uniform(low, high):.3f}"


def smooth(rng, dimension):
    terms = [f"{number(rng, -0.25, 0.25)}*{name}" for name in "xyz"[:dimension]]
    inner = "+".join([*terms, f"{number(rng, -0.1, 0.1)}*{rng.choice(['x*y', 'r^2', 'y^2'])}"])
    return "(" + rng.choice(OF_REAL).replace("T", f"({inner})") + ")"


def solution(rng, dimension, comparison):
    wave = "+".join(f"{number(rng, -0.7, 0.7)}*{name}" for name in "xyz"[:dimension])
    text = f"exp(i*k*({wave}))*(2+{smooth(rng, dimension)}){rng.choice('+-*')}{smooth(rng, dimension)}"
    if comparison and rng.random() < 0.5:  # with a kink on the interface
        text += f"+if({comparison},({comparison.replace('<', '-')})*{smooth(rng, dimension)},0)"
    return text


def coefficient(rng, dimension, comparison, loss):
    """`loss` is the sign of the imaginary part that absorbs."""
    def piece():
        constant = number(rng, 0.6, 2.5) + rng.choice(["", f"{loss}{number(rng, 0.05, 0.5)}i"])
        return constant + rng.choice(["", f"+0.3*sin(re({smooth(rng, dimension)}))"])
    return f"if({comparison},{piece()},{piece()})" if comparison else piece()


def geometry(rng):
    if rng.random() < 0.12:
        return {"mesh": RING, "order": rng.choice([1, 2])}
    domain = rng.choice(["square"] * 5 + ["cube"] * 2 + ["disk"] * 2 + ["ball"])
    solid = domain in ("cube", "ball")
    cell = rng.choice(["hex", "tet"] if solid else ["quad", "quad", "tri"])
    order = rng.choice([1, 2] if solid else [1, 2, 3, 4] if cell == "tri" or domain == "disk" else [1, 2, 3, 4, 5])
    sizes = [2] if solid else [2, 3, 4] if order > 3 else [3, 4, 6, 8, 9] if domain == "square" else [3, 4]
    flags = {"domain": domain, "cell": cell, "order": 1 if domain == "ball" else order, "cells": rng.choice(sizes)}
    if rng.random() < 0.25 and domain != "ball":
        flags.update(perturb=0.1, seed=rng.randrange(99))
    return flags


def add_method(rng, flags, is_grid):
    method = rng.choice(["fem", "given", "given", *(["cip", "cip-top"] if is_grid and flags["order"] <= 3 else [])])
    flags["method"] = "cip" if method == "given" else method
    if method == "given":
        is_complex = rng.random() < 0.5
        flags["gamma"] = ",".join(f"{rng.uniform(0.2, 1) * 0.1 / 20**j:.3g}" + (f"+{0.02 / 20**j:.3g}i" * is_complex)
                                  for j in range(flags["order"]))


def add_medium(rng, flags, dimension):
    """Returns the comparison on which its coefficients jump, if any."""
    comparison = None
    if "mesh" in flags and rng.random() < 0.5:
        flags["pml"] = f"1,1.5,{number(rng, 2, 6)}"
    elif "mesh" in flags:
        comparison = "r<1"
    elif flags["domain"] in ("square", "cube") and flags["cells"] % 2 == 0 and "perturb" not in flags:
        comparison = rng.choice([None, *(f"{name}<0.5" for name in "xyz"[:dimension])])
    for name, loss in rng.sample([("coef-a", "+"), ("coef-n", "-")], rng.choice([1, 2])):
        flags[name] = coefficient(rng, dimension, comparison, loss)
    return comparison


def add_parts(rng, flags):
    parts = ["obstacle"] if "mesh" in flags else SIDES[flags["domain"]]
    conditions = {part: rng.choice(["dirichlet", "neumann", None]) for part in parts}
    for condition in ("dirichlet", "neumann"):
        if named := [part for part in parts if conditions[part] == condition]:
            flags[condition] = ",".join(named)
    if all(conditions.values()) and "mesh" not in flags:  # so that it has no resonance
        flags["coef-n"] = f"({flags.get('coef-n', 1)})*(1-0.7i)"


def random_problem(seed):
    """The flags that say what is solved, and the metrics."""
    rng = random.Random(seed)
    flags = geometry(rng)
    dimension = 3 if flags.get("domain") in ("cube", "ball") else 2
    flags["k"] = float(number(rng, 0.4, 1.1)) * min(flags["order"] * flags.get("cells", 3), 9)
    add_method(rng, flags, flags.get("cell") in ("quad", "hex") and flags["domain"] in ("square", "cube")
               and "perturb" not in flags)
    comparison = add_medium(rng, flags, dimension) if rng.random() < 0.6 else None
    if rng.random() < 0.5:
        add_parts(rng, flags)
    kind = rng.choice(["bessel", "plane", "formula", "formula"])
    flags["exact"] = solution(rng, dimension, "mesh" not in flags and comparison) if kind == "formula" else kind
    if kind == "plane":
        flags["direction"] = ",".join(number(rng, -1, 1) for _ in range(dimension))
    errors = ERRORS
    if flags["method"] != "fem":
        errors = [*ERRORS, "rel_jump", *([] if "i" in flags.get("gamma", "") else ["rel_h1_cipproj"])]
    return flags, ["rel_h1", "rel_l2", *rng.sample(errors, 3), *rng.sample(SIZES, 2)]


def words_of(flags, metrics):
    return [*(f"--{name}={value}" for name, value in flags.items()), "--metrics=" + ",".join(metrics)]
