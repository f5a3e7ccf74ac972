"""Hold the source to the layers of docs/architecture.md. Tests may look across them.

Run it in the top folder. Its arguments are the library's object files."""
import re
import subprocess
import sys
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Callable, Iterator, NamedTuple

LIBRARY = ("ref", "fast", "io", "verify")
PUBLIC_HEADERS = {"hsgpic.h": "ref", "hsgpic_fast.h": "fast", "hsgpic_verify.h": "verify"}

# What each top folder may include besides itself: a folder, or one file.
MAY_USE = {
    "ref": (),
    "fast": ("ref",),
    "io": ("ref/hsgpic.h",),
    "verify": ("io", "ref/hsgpic.h", "ref/problem.h"),
    "app": LIBRARY,
    "python": LIBRARY,
}
# These run a case with the fast engine, and judge no engine. libhsgpic leaves them out.
MAY_USE_ENGINES = (Path("verify/case"), Path("verify/history"))

# From the bottom up. A folder may include those on lower floors, but not one beside it.
FLOORS = (
    ("verify",),  # the public header
    ("verify/measure",),
    ("verify/exact",),
    ("verify/report",),
    ("verify/trial",),
    ("verify/diagnosis",),
    ("verify/studies",),
    ("verify/claims/theorem", "verify/claims/lemmas", "verify/claims/properties",
     "verify/claims/motion", "verify/claims/physics"),
    ("verify/suite",),
    ("verify/outside", "verify/tables"),
    ("verify/adapters",),
    ("verify/case",),
    ("verify/history",),
    ("app/cli",),
    ("app/state",),
    ("app/snapshot", "app/state/adapters"),
    ("app/simulation", "app/bench"),
    ("app/paper",),
    ("app/commands",),
    ("app",),  # main.c
)
FLOOR_OF = {Path(folder): height for height, floor in enumerate(FLOORS) for folder in floor}

INCLUDE = re.compile(r'\s*#\s*include\s*(["<])([^">]+)')
FILES_OR_THREADS = re.compile(
    r"\b(fopen|FILE)\b|pragma omp|<(omp|pthread|threads|[a-z0-9]*intrin|arm_neon)\.h>")
EXITS_OR_PRINTS = re.compile(
    r"\b(exit|_Exit|abort|assert|printf|puts|putchar|perror)\(|\b(stdout|stderr)\b")


class Line(NamedTuple):
    path: Path
    number: int
    text: str

    def blame(self, reason: str) -> str:
        return f"{self.path}:{self.number}: {reason}"


Includes = list[tuple[Line, Path]]


def source_lines() -> Iterator[Line]:
    for top in MAY_USE:
        for path in sorted(Path(top).rglob("*.[ch]")):
            if "tests" not in path.parts:
                for number, text in enumerate(path.read_text(encoding="utf-8").split("\n"), 1):
                    yield Line(path, number, text)


def included(line: Line) -> Path | None:
    """The file that the line includes, unless that is the system's."""
    found = INCLUDE.match(line.text)
    if not found:
        return None
    path = Path(PUBLIC_HEADERS.get(found[2], ""), found[2])
    on_search_path = any((folder / path).is_file() for folder in map(Path, (".", *LIBRARY)))
    return path if found[1] == '"' or on_search_path else None


def include_fault(source: Path, target: Path) -> str | None:
    top = source.parts[0]
    if ".." in target.parts or not target.is_file():
        return "include by path from the top"
    may_use = ("ref", "fast", "io") if source.parent in MAY_USE_ENGINES else MAY_USE[top]
    if not any(target.is_relative_to(allowed) for allowed in (top, *may_use)):
        return f"{top}/ may use {' and '.join(may_use) or 'nothing of ours'}, not {target}"
    if "tests" in target.parts:
        return f"{target} belongs to the tests"
    if Path(top) not in FLOOR_OF or target.parts[0] != top or source.parent == target.parent:
        return None
    for folder in (source.parent, target.parent):
        if folder not in FLOOR_OF:
            return f"{folder}/ has no floor; give it one in tools/layers/layers.py"
    if FLOOR_OF[target.parent] >= FLOOR_OF[source.parent]:
        return f"{target.parent}/ is not below {source.parent}/"
    return None


def word_fault(line: Line) -> str | None:
    top = line.path.parts[0]
    # cholesky.c includes omp.h only to keep CHOLMOD from starting threads.
    excused = line.path == Path("ref/hsg/cholesky.c") and "<omp.h>" in line.text
    if top == "ref" and FILES_OR_THREADS.search(line.text) and not excused:
        return "ref/ has no files, threads or intrinsics"
    if top in LIBRARY and "adapters" not in line.path.parts and EXITS_OR_PRINTS.search(line.text):
        return "the library never exits or prints"
    return None


def circles(includes: Includes, kind: str, part_of: Callable[[Path], Path]) -> Iterator[str]:
    edges = {(part_of(line.path), part_of(target)): line for line, target in includes}
    while True:
        graph: TopologicalSorter[Path] = TopologicalSorter()
        for user, used in edges:
            if user != used:
                graph.add(used, user)
        try:
            graph.prepare()
            return
        except CycleError as error:
            circle = error.args[1]
        line = edges.pop((circle[0], circle[1]))
        yield line.blame(f"a circle of {kind}: {' -> '.join(map(str, circle))}")


def writable_globals(objects: list[str]) -> Iterator[str]:
    """Constants that hold pointers lie in .data.rel.ro, which only the loader writes."""
    listing = subprocess.run(["nm", "--format=sysv", "--defined-only", "-A", *objects],
                             check=True, stdout=subprocess.PIPE, text=True).stdout
    for cells in ([cell.strip() for cell in row.split("|")] for row in listing.splitlines()):
        if len(cells) == 7 and cells[2] in "BbCDdGgSsVv" and not re.match(
                r"\.(data\.rel\.ro|rodata)", cells[6]):
            yield f"{cells[0]}: the library keeps no writable global"


def faults(objects: list[str]) -> Iterator[str]:
    includes: Includes = []
    for line in source_lines():
        target = included(line)
        for reason in (word_fault(line), target and include_fault(line.path, target)):
            if reason:
                yield line.blame(reason)
        if target:
            includes.append((line, target))
    yield from circles(includes, "folders", lambda path: path.parent)
    yield from circles(includes, "modules", lambda path: path.with_suffix(""))
    if objects:
        yield from writable_globals(objects)


if __name__ == "__main__":
    sys.exit("\n".join(faults(sys.argv[1:])) or 0)
