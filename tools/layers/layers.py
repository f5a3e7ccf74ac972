"""Hold the source to the layers of docs/architecture.md. Tests may look across them.

Run it in the top folder. Its arguments are the object files."""
import re
import subprocess
import sys
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Iterator, NamedTuple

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
    ("ref",),
    ("ref/hsg",),
    ("ref/nodal", "ref/domain", "ref/particles"),
    ("ref/api",),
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
BEYOND_THE_PAPER = re.compile(r"wall|annulus|sgct", re.IGNORECASE)
KIND_OF_DOMAIN = re.compile(
    r"\bhsg_domain(_kind|_validate|_has_walls|_contains|_nodes)?\b|HSG_ANNULUS|hsg_annulus"
    r"|hsg_engine_(reference|fast)_in\b|problem(\.|->)(walls|map|parameters|levels)\b")
TYPE_NAME = re.compile(r"(?:\}|typedef [\w ]*?) \**((?:hsg|app)_\w+)[;(]")


class Line(NamedTuple):
    path: Path
    number: int
    text: str

    def blame(self, reason: str) -> str:
        return f"{self.path}:{self.number}: {reason}"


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
    if line.path.parent == Path("ref/hsg") and BEYOND_THE_PAPER.search(line.text):
        return "ref/hsg/ holds only the paper's periodic method"
    is_inside = top in ("ref", "fast") or line.path.name in PUBLIC_HEADERS
    if not is_inside and KIND_OF_DOMAIN.search(line.text):
        return "ask the hsg_problem a question, and not what kind of domain it has"
    return None


def circles(edges: dict[tuple[Path, Path], str], kind: str) -> Iterator[str]:
    """Each edge leads from a user to what it uses, and has the place to blame."""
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
        yield f"{edges.pop((circle[0], circle[1]))}: a circle of {kind}: " + " -> ".join(
            map(str, circle))


class Symbol(NamedTuple):
    file: Path
    name: str
    kind: str  # nm's letter
    section: str


def symbols(objects: list[str]) -> list[Symbol]:
    listing = subprocess.run(["nm", "--format=sysv", "-A", *objects],
                             check=True, stdout=subprocess.PIPE, text=True).stdout
    rows = ([cell.strip() for cell in row.split("|")] for row in listing.splitlines())
    return [Symbol(Path(file), name, row[2], row[6]) for row in rows if len(row) == 7
            for file, _, name in [row[0].rpartition(":")]]


def object_faults(found: list[Symbol]) -> Iterator[str]:
    for symbol in found:
        # Constants that hold pointers lie in .data.rel.ro, which only the loader writes.
        writable = symbol.kind in "BbCDdGgSsVv" and not re.match(r"\.(data\.rel\.ro|rodata)",
                                                                 symbol.section)
        if writable and not re.search(r"(^|/)obj/app/", str(symbol.file)):
            yield f"{symbol.file}:{symbol.name}: the library keeps no writable global"
    home = {symbol.name: symbol.file for symbol in found if symbol.kind in "TDR"}
    yield from circles({(symbol.file, home[symbol.name]): symbol.name for symbol in found
                        if symbol.kind == "U" and symbol.name in home}, "calls")


def faults(objects: list[str]) -> Iterator[str]:
    includes: list[tuple[Line, Path]] = []
    type_homes: dict[str, Path] = {}
    for line in source_lines():
        target = included(line)
        for reason in (word_fault(line), target and include_fault(line.path, target)):
            if reason:
                yield line.blame(reason)
        if target:
            includes.append((line, target))
        named = TYPE_NAME.match(line.text)
        if named and type_homes.setdefault(named[1], line.path) != line.path:
            yield line.blame(f"{named[1]} is also a type of {type_homes[named[1]]}")
    places = {(line.path, target): f"{line.path}:{line.number}" for line, target in includes}
    yield from circles({(user.parent, used.parent): place
                        for (user, used), place in places.items()}, "folders")
    yield from circles({(user.with_suffix(""), used.with_suffix("")): place
                        for (user, used), place in places.items()}, "modules")
    if objects:
        yield from object_faults(symbols(objects))


if __name__ == "__main__":
    sys.exit("\n".join(faults(sys.argv[1:])) or 0)
