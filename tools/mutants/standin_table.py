"""Hold `hsgpic check` to the verdicts that it owes the stand-in for real codes.

The jobs go through batch mode and are answered inside this process, which saves starting Python
and NumPy 150 times a row.
"""
import argparse
import csv
import json
import subprocess
import sys
import tempfile
import warnings
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

FOLDER = Path("verify/tests/standin")
# Their jobs are the same for every seed, so further seeds leave them out.
UNSEEDED = {"edges", "centroid", "amplitude", "mode-signs", "self-force", "force",
            "force.amplitude", "force.magnetised", "edges.crossing", "restart", "walls.slab",
            "walls.guards", "walls.probes", "bias.density", "bias.field", "batch"}

Limits = dict[str, tuple[float, float]]  # by check and reason, as time-order has two kinds


class Row(NamedTuple):
    flags: str
    options: str
    verdict: str
    word: str  # that a diagnosis must hold
    quick: str = ""  # the claims that a quick run tries; none leaves the row out


def answer(standin: Path, flags: str, jobs: Path) -> None:
    code = compile(standin.read_text(encoding="utf-8"), standin, "exec")
    warnings.simplefilter("ignore")
    for job in (jobs / "jobs.txt").read_text(encoding="utf-8").split():
        sys.argv = [str(standin), *flags.split(), str(jobs / job)]
        try:
            exec(code, {})
        except SystemExit:
            pass  # it refuses the job


def outcome(hsgpic: str, standin: Path, row: Row, seeds: range,
            claims: list[str]) -> tuple[bool, str, Limits]:
    """Whether the row comes out right on every seed, a line of the table, and the limits."""
    seed = seeds[0]
    check = [hsgpic, "check", *claims, *row.options.split(), "--seed", str(seed)]
    with tempfile.TemporaryDirectory() as folder:
        jobs, out = Path(folder, "jobs"), Path(folder, "out")
        subprocess.run([*check, "--write-jobs", str(jobs)], check=True, capture_output=True)
        answer(standin, row.flags, jobs)
        subprocess.run([*check, "--judge", str(jobs), "--out", str(out)], capture_output=True)
        report = json.loads((out / "report.json").read_text(encoding="utf-8"))
    troubles = [c for c in report["checks"] if c["verdict"] in ("fail", "inconclusive")]
    said = " ".join(c["diagnosis"] or "" for c in troubles)
    right = report["verdict"] == row.verdict and row.word in said
    objectors = ", ".join(dict.fromkeys(c["id"].split("/")[0] for c in troubles))
    line = f"| {row.flags} | {row.options} | {report['verdict']} | {objectors} |"
    if not right:
        line += f" WRONG on seed {seed}: {row.verdict} {row.word!r} is owed"
        line += "".join(f"\n    {c['id']} {c['measured']} ({c['low']} to {c['high']}) "
                        f"{c['diagnosis']}" for c in troubles[:12])
    elif len(seeds) > 1 and row.verdict == "pass":
        seeded = [claim["id"] for claim in report["claims"] if claim["id"] not in UNSEEDED]
        return outcome(hsgpic, standin, row, seeds[1:], seeded)
    return right, line, {f"{c['id']}: {c['tolerance']}": (c["low"], c["high"])
                         for c in report["checks"] if c["verdict"] != "skipped"}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("hsgpic")
    parser.add_argument("--table", type=Path, default=FOLDER / "expected.tsv")
    parser.add_argument("--standin", type=Path, default=FOLDER / "standin.py")
    parser.add_argument("--quick", action="store_true", help="only what the last column names")
    parser.add_argument("--seeds", type=int, default=1, help="for each row that must pass")
    arguments = parser.parse_args()
    with arguments.table.open(encoding="utf-8") as table:
        rows = [Row(*cells) for cells in list(csv.reader(table, delimiter="\t"))[1:]]
    print("| stand-in | options | verdict | claims that object |\n|---|---|---|---|", flush=True)
    rows = [row for row in rows if row.quick or not arguments.quick]
    wrong = 0
    first_limits: dict[tuple[str, str], tuple[float, float]] = {}
    with ProcessPoolExecutor() as pool:
        runs = [pool.submit(outcome, arguments.hsgpic, arguments.standin, row,
                            range(1, 1 + arguments.seeds),
                            row.quick.split() if arguments.quick else []) for row in rows]
        for row, run in zip(rows, runs):
            right, line, limits = run.result()
            # A tolerance follows from the options, and not from the solver.
            moved = [name for name, pair in limits.items()
                     if first_limits.setdefault((row.options, name), pair) != pair]
            wrong += not right or bool(moved)
            print(line + "".join(f"\n    WRONG: other limits for {name}" for name in moved),
                  flush=True)
    print(f"\nstand-in: {len(runs) - wrong} passed, {wrong} failed")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
