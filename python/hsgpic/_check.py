"""hsgpic check, for a function."""
from __future__ import annotations

import sys
from ctypes import byref
from pathlib import Path
from typing import Any, Iterable

from . import _structs as c
from ._calls import answer_jobs
from ._job import Solve
from ._library import Handle, call, enter, library
from ._report import Report
from ._values import PathLike, flag, integer, method_number, number, text, words


def _order(name: str, value: float | None, needed: bool) -> float:
    if needed != (value is not None):
        raise ValueError(f"method='other' needs {name}" if needed else
                         f"{name} applies only to method='other', and to what the code answers")
    return number(name, value, 0.5, 12) if needed else 0


def _habits(declared: dict[str, bool], levels: Any, logarithms: int, walls: str | None) -> Handle:
    """`declared` is in the order of hsg_habit."""
    habits = Handle(library.hsg_habits_free)
    call(library.hsg_habits_alloc, byref(habits))
    for habit, (name, value) in enumerate(declared.items()):
        if flag(name, value):
            call(library.hsg_habits_declare, habits, habit)
    call(library.hsg_habits_set_logarithms, habits, integer("logarithms", logarithms))
    if walls not in (None, ""):
        call(library.hsg_habits_set_walls, habits, text("walls", walls))
    if levels is not None:
        try:
            coarsest, finest = map(int, levels.split(":")) if isinstance(levels, str) else levels
        except (TypeError, ValueError):
            raise ValueError(f"levels must be a pair such as (3, 8), not {levels!r}") from None
        call(library.hsg_habits_set_levels, habits, integer("levels", coarsest),
             integer("levels", finest))
    return habits


def _require_one_mode(solve: object, timeout: object, out: object, write_jobs: object,
                      judge: object) -> None:
    if sum(given is not None for given in (solve, write_jobs, judge)) != 1:
        raise ValueError("check needs exactly one of a function, write_jobs and judge")
    if solve is not None and not callable(solve):
        raise TypeError(f"check needs a function, not {solve!r}; the command checks programs")
    if solve is None and timeout is not None:
        raise ValueError("write_jobs and judge call nothing, so they take no timeout")
    if write_jobs is not None and out is not None:
        raise ValueError("write_jobs makes no report: give out with judge")


def _replay_words(solve: Solve | None) -> list[str]:
    """A command that answers a job folder, if another process can import the function."""
    name = getattr(solve, "__name__", "")
    module = sys.modules.get(getattr(solve, "__module__", ""))
    file = getattr(module, "__file__", None)
    if not (module and file) or module.__name__ == "__main__" or vars(module).get(name) != solve:
        return []
    root = Path(file).resolve().parents[(module.__package__ or "").count(".")
                                        + bool(module.__package__)]
    folders = [str(root), str(Path(__file__).resolve().parents[1])]
    return [sys.executable, "-c", f"import sys; sys.path[:0] = {folders!r}; import hsgpic; "
            f"from {module.__name__} import {name} as solve; hsgpic.serve(solve)"]


def _ask(options: Handle, report: Handle, solve: Solve, has_field: bool,
         timeout: float | None, walls: str | None) -> None:
    name = str(getattr(solve, "__name__", type(solve).__name__))
    label = name.encode(errors="replace")
    answer_jobs(lambda ask: call(library.hsgpy_check_function, options, label, ask, byref(report)),
                solve, has_field, timeout, walls)
    folder = library.hsgpy_report_fact(report, b"failing_job")
    if folder:
        replay = f"hsgpic.serve({name if name.isidentifier() else 'solve'}, " \
                 f"{folder.decode(errors='surrogateescape')!r})"
        library.hsgpy_report_set_fact(report, b"replay", replay.encode())


def check(solve: Solve | None = None, claims: str | Iterable[str] = (), *, method: str,
          degree: int | None = None, dimension: int = 2, density_order: float | None = None,
          field_order: float | None = None, deposit_only: bool = False, no_time_loop: bool = False,
          no_magnetic_field: bool = False, single_precision: bool = False,
          square_cells: bool = False, equal_weights: bool = False, positive_weights: bool = False,
          staggered_velocities: bool = False, reorders_particles: bool = False,
          levels: tuple[int, int] | str | None = None, logarithms: int = 0,
          walls: str | None = None, timeout: float | None = None, seed: int = 1,
          write_jobs: PathLike | None = None, judge: PathLike | None = None, verbose: bool = False,
          out: PathLike | None = None) -> Report:
    """Call solve(job) for about a hundred small jobs, and judge its answers.

    The keywords are the options of `hsgpic check`, and `claims` picks claims by name or glob.
    Nothing is written without `out`, or printed without `verbose`, and a call has no time limit
    without `timeout`."""
    enter()
    _require_one_mode(solve, timeout, out, write_jobs, judge)
    subject = c.Subject(method_number(method), integer("dimension", dimension),
                        no_field=flag("deposit_only", deposit_only),
                        no_steps=flag("no_time_loop", no_time_loop),
                        no_magnetic_field=flag("no_magnetic_field", no_magnetic_field))
    other = subject.method == method_number("other")
    if degree is None and not other:
        raise ValueError(f"method={method!r} needs degree")
    subject.degree = 1 if degree is None else integer("degree", degree)
    subject.density_order = _order("density_order", density_order, other)
    subject.field_order = _order("field_order", field_order, other and not deposit_only)
    habits = _habits(dict(single_precision=single_precision, square_cells=square_cells,
                          equal_weights=equal_weights, positive_weights=positive_weights,
                          staggered_velocities=staggered_velocities,
                          reorders_particles=reorders_particles), levels, logarithms, walls)
    names = words("a claim", [claims] if isinstance(claims, str) else claims)
    replay = words("the function's name", _replay_words(solve))
    if judge is not None and out is None:
        out = "out/check"
    folder = None if out is None else text("out", out)
    options, report = Handle(library.hsgpy_free), Handle(library.hsg_report_free)
    call(library.hsgpy_check_alloc, byref(options), byref(subject), habits, names,
         integer("seed", seed, 0, 2**63 - 1), replay, folder)
    # The library's thread may outlive this call, after a second Ctrl-C.
    options.borrowed = (names, replay, folder)
    if solve is not None:
        _ask(options, report, solve, not deposit_only,
             None if timeout is None else number("timeout", timeout, 1e-3, 1e7), walls)
    elif judge is not None:
        call(library.hsgpy_check_judge_jobs, options, text("judge", judge), byref(report))
    else:
        call(library.hsgpy_check_write_jobs, options, text("write_jobs", write_jobs), byref(report))
        return Report(report, out, verbose, f"The jobs are listed in {write_jobs}/jobs.txt.\n")
    return Report(report, out, verbose)
