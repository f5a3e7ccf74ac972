"""Plant one fault at a time, and show which claims of the quick profile catch it."""
import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Sequence

from faults import FAULTS, Fault
from judging import Check, judge

JUDGE = Path("build/mutant-judge")


def make_scratch(scratch: Path, build: Path) -> None:
    """Copy the sources, and the objects with their times, so that a fault compiles one file."""
    shutil.copy2("Makefile", scratch)
    for folder in ("tools", "ref", "fast", "io", "verify", "app", "docs"):
        shutil.copytree(folder, scratch / folder)
    shutil.copytree(build / "obj", scratch / "build/obj")
    rebuild(scratch)


def rebuild(scratch: Path) -> None:
    subprocess.run(["make", "-s", "-C", str(scratch), "BUILD=build", "WARNINGS=-w", str(JUDGE)],
                   check=True, stdout=subprocess.DEVNULL)


def checks_with(scratch: Path, fault: Fault, claims: Sequence[str]) -> list[Check]:
    original = Path(fault.file).read_text(encoding="utf-8") if fault.file else ""
    if fault.file:
        if original.count(fault.old) != 1:
            sys.exit(f"{fault.name}: {fault.old!r} must stand once in {fault.file}")
        (scratch / fault.file).write_text(original.replace(fault.old, fault.new), encoding="utf-8")
    rebuild(scratch)
    checks = judge(scratch / JUDGE, "none" if fault.file else fault.name, 1, claims)
    if fault.file:
        (scratch / fault.file).write_text(original, encoding="utf-8")
    return checks


def moved_limits(checks: list[Check], right: list[Check]) -> list[str]:
    """A tolerance comes from theory, so no fault may change one."""
    limits = {check.id: f"{check.low} {check.high}" for check in right}
    return [check.id for check in checks
            if limits.get(check.id) not in (None, f"{check.low} {check.high}")]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=Path("build"))
    parser.add_argument("--quick", action="store_true",
                        help="run only the one claim that each fault names")
    parser.add_argument("names", nargs="*", help="faults; all by default")
    arguments = parser.parse_args()
    faults = [fault for fault in FAULTS if fault.name in arguments.names or not arguments.names]
    if len(faults) < len(arguments.names):
        parser.error("the faults are " + ", ".join(fault.name for fault in FAULTS))

    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        make_scratch(scratch, arguments.build)
        named = sorted({fault.claim for fault in faults}) if arguments.quick else []
        right = judge(scratch / JUDGE, "none", 1, named)
        if any(check.is_alarm for check in right):
            sys.exit("the claims must pass without a fault")
        print("| fault | what is wrong | caught by |\n|---|---|---|", flush=True)
        survivors = 0
        for fault in faults:
            checks = checks_with(scratch, fault, [fault.claim] if arguments.quick else [])
            caught = dict.fromkeys(check.claim for check in checks if check.verdict == "fail")
            moved = moved_limits(checks, right)
            survivors += not caught or bool(moved)
            if moved:
                print(f"{fault.name} MOVES THE LIMITS of {', '.join(moved)}")
            print(f"| {fault.name} | {fault.what} | {', '.join(caught) or 'SURVIVED'} |",
                  flush=True)
    print(f"\nmutants: {len(faults) - survivors} passed, {survivors} failed")
    return 1 if survivors else 0


if __name__ == "__main__":
    sys.exit(main())
