"""Plant every slip of one token in a right PIC code, and hold `check` to each declaration.

A slip is an operator changed, an operand, a sign or a statement dropped, a constant off by one, or
a charge without its sign. No wrong mutant may pass. Which are wrong is decided without `check`: on
smooth runs, a harmless one nears the original faster than at first order as cell and step shrink.
"""
import argparse
import ast
import copy
import functools
import sys
import warnings
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any, Callable, Iterator

import numpy as np

import hsgpic

SUBJECT = Path(__file__).with_name("subject_2d.py")
HABITS = ["single_precision", "square_cells", "equal_weights", "positive_weights",
          "staggered_velocities", "reorders_particles", "no_magnetic_field"]
DECLARED: list[dict[str, Any]] = [
    {}, *({name: True} for name in HABITS), dict.fromkeys(HABITS, True), {"no_time_loop": True},
    {"deposit_only": True}, {"levels": "3:6"}, {"logarithms": 1}, {"field_order": 1}]
SETTINGS = [{**declared, "walls": walls} for walls in ("", "y", "xy") for declared in DECLARED]
OTHER_OPERATOR = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult}
LEVELS = (4, 6)
FATES = ("crashes", "harmless", "caught", "PASSES")

Solve = Callable[[hsgpic.Job], hsgpic.Answer]


def slips_of(node: ast.AST) -> Iterator[ast.AST]:
    if isinstance(node, (ast.BinOp, ast.AugAssign)) and type(node.op) in OTHER_OPERATOR:
        changed = copy.copy(node)
        changed.op = OTHER_OPERATOR[type(node.op)]()
        yield changed
    if isinstance(node, ast.BinOp):
        yield from (node.left, node.right)
    if isinstance(node, ast.UnaryOp):
        yield node.operand
    if isinstance(node, ast.Constant) and isinstance(node.value, int):
        yield from (ast.Constant(node.value + step) for step in (1, -1))
    if isinstance(node, ast.Attribute) and node.attr in ("charge", "magnetic_field"):
        yield ast.Call(ast.Name("abs", ast.Load()), [node], [])
    if isinstance(node, (ast.Assign, ast.AugAssign)):
        yield ast.Pass()


class Replace(ast.NodeTransformer):
    def __init__(self, old: ast.AST, new: ast.AST) -> None:
        self.old, self.new = old, new

    def visit(self, node: ast.AST) -> ast.AST:
        return self.new if node is self.old else self.generic_visit(node)


def mutants(source: str) -> Iterator[tuple[str, str]]:
    """The name and the source of each."""
    for place, node in enumerate(ast.walk(ast.parse(source))):
        for index, slip in enumerate(slips_of(node)):
            tree = ast.parse(source)
            old = list(ast.walk(tree))[place]
            yield (f"line {node.lineno}: {ast.unparse(node)} -> {ast.unparse(slip)}",
                   ast.unparse(Replace(old, list(slips_of(old))[index]).visit(tree)))


def solver(source: str, setting: dict[str, Any]) -> Solve:
    def solve(job: hsgpic.Job) -> hsgpic.Answer:
        names: dict[str, Any] = {}
        exec(code, names)
        answer: hsgpic.Answer = names["simulate"](job, "staggered_velocities" in setting)
        return answer
    code = compile(source, SUBJECT, "exec")
    return solve


def lattice(side: int) -> Any:
    return (np.indices((side, side)).reshape(2, -1).T + 0.5) / side


def smooth_run(solve: Solve, setting: dict[str, Any], level: int, sign: int) -> list[Any]:
    """A cloud that drifts through the periodic faces, with q < 0 and B < 0, or q > 0 and no B."""
    length = np.array([3.3, 3.3 if "square_cells" in setting else 2.1])
    u = lattice(2**level * (level - 3))  # more particles in each cell, too
    wave = np.sin(2 * np.pi * u + 0.4)
    walls = np.array([axis in setting["walls"] for axis in "xy"])
    x = np.where(walls, 0.2 + 0.6 * np.arccos(1 - 2 * u) / np.pi, u + 0.07 * wave[:, ::-1]) * length
    weight = (1 + 0.4 * wave.prod(1) * ("equal_weights" not in setting)) * 3 / len(u)
    steps = 2**level // 4 * ("no_time_loop" not in setting and "deposit_only" not in setting)
    b = -1.8 * (sign < 0 and "no_magnetic_field" not in setting)
    answer = solve(hsgpic.Job("other", 2, length, level, 1, 1.3 * sign, 1.7, np.array([0, 0, b]),
                              2.8 / 2**level, steps, x, sign * 0.2 + 0.1 * wave[:, ::-1], weight,
                              lattice(47) * length, walls=setting["walls"]))
    parts = [answer.density, answer.field, answer.v, np.sin(2 * np.pi * (answer.x / length))]
    return parts[:1 if "deposit_only" in setting else 4 if steps else 2]


@functools.cache
def right_run(setting: int, level: int, sign: int) -> list[Any]:
    solve = solver(SUBJECT.read_text(encoding="utf-8"), SETTINGS[setting])
    return smooth_run(solve, SETTINGS[setting], level, sign)


def nature(solve: Solve, setting: int) -> str:
    """Two levels divide an error of first order by 4, and one of second order by 16."""
    def distances(level: int, sign: int) -> Any:
        pairs = zip(smooth_run(solve, SETTINGS[setting], level, sign),
                    right_run(setting, level, sign))
        return np.array([np.linalg.norm(a - b) / np.linalg.norm(b) for a, b in pairs])
    try:
        for sign in (-1, 1):
            coarse = distances(LEVELS[0], sign)
            if not all(coarse < 1e-12) and not all(distances(LEVELS[1], sign)
                                                   < np.maximum(coarse / 6, 1e-4)):
                return "wrong"
    except Exception:
        return "crashes"
    return "harmless"


def check(solve: Solve, setting: int, *claims: str) -> hsgpic.Report:
    options: dict[str, Any] = {"density_order": 2}
    if "deposit_only" not in SETTINGS[setting]:
        options["field_order"] = 2
    options.update(SETTINGS[setting])
    return hsgpic.check(solve, claims, method="other", **options)


def catches(claim: str, solve: Solve, setting: int) -> bool:
    try:
        return not check(solve, setting, claim).passed
    except Exception:  # the mutant's own, which check passes on
        return True


def claims_of(setting: int) -> list[str]:
    """Those that the original is tried on. It must pass them."""
    report = check(solver(SUBJECT.read_text(encoding="utf-8"), SETTINGS[setting]), setting)
    if not report.passed:
        sys.exit(f"the original does not pass with {SETTINGS[setting]}:\n{report}")
    return list(dict.fromkeys(row.id.split("/")[0] for row in report.checks
                              if row.verdict == "pass"))


def fates(source: str, claims: dict[int, list[str]]) -> dict[int, str]:
    """To save time, the claim that last caught the mutant is asked first."""
    warnings.simplefilter("ignore")
    found, catcher = {}, None
    for setting in claims:
        solve = solver(source, SETTINGS[setting])
        if catcher and catcher in claims[setting] and catches(catcher, solve, setting):
            found[setting] = "caught"
            continue
        found[setting] = nature(solve, setting)
        if found[setting] == "wrong":
            catcher = next((c for c in claims[setting] if catches(c, solve, setting)), None)
            found[setting] = "caught" if catcher else "PASSES"
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--every", type=int, default=1, metavar="N",
                        help="try each mutant under only every N-th setting")
    every = parser.parse_args().every
    named = dict(mutants(SUBJECT.read_text(encoding="utf-8")))
    tally: list[Counter[str]] = [Counter() for _ in SETTINGS]
    with ProcessPoolExecutor() as pool:
        claims = list(enumerate(pool.map(claims_of, range(len(SETTINGS)))))
        shares = (dict(claims[k % every::every]) for k in range(len(named)))
        for name, found in zip(named, pool.map(fates, named.values(), shares)):
            for setting, fate in found.items():
                tally[setting][fate] += 1
                if fate == "PASSES":
                    print(f"PASSES with {SETTINGS[setting]}: {name}", flush=True)
    print("| declared |", " | ".join(FATES), "|\n|---|---|---|---|---|")
    for declared, count in zip(SETTINGS, tally):
        print(f"| {declared} |", " | ".join(str(count[fate]) for fate in FATES), "|")
    total: Counter[str] = sum(tally, Counter())
    print(f"\nslips: {len(named)} mutants, {total['caught']} passed, {total['PASSES']} failed")
    return 1 if total["PASSES"] else 0


if __name__ == "__main__":
    sys.exit(main())
