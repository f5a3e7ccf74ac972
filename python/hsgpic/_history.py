"""hsgpic history, for a file, the folder of a run or arrays."""
from __future__ import annotations

import os
import threading
from ctypes import byref
from typing import Iterable, Mapping

from numpy.typing import ArrayLike

from . import _structs as c
from ._library import Handle, Text, call, enter, library
from ._report import Report
from ._values import PathLike, flag, number, reals, text, words

_READING_A_CASE = threading.Lock()  # inih and muParser keep global state


def _overrides(given: Mapping[str, object] | Iterable[str]) -> Iterable[str]:
    if isinstance(given, Mapping):
        return [f"{key}={' '.join(map(str, value)) if isinstance(value, (list, tuple)) else value}"
                for key, value in given.items()]
    return [given] if isinstance(given, str) else given


def _word(name: str, value: object) -> bytes | None:
    return None if value is None else text(name, str(value))


def history(source: PathLike | ArrayLike, values: ArrayLike | None = None, *,
            case: PathLike | None = None, set: Mapping[str, object] | Iterable[str] = (),
            time: str | int | None = None, y: str | int | None = None, y_is: str | None = None,
            tolerance: float | None = None, simulate: bool = False, verbose: bool = False,
            out: PathLike | None = None) -> Report:
    """Judge a history of the field energy by linear theory.

    `source` is a file or the folder of a run; or the times, with the energies in `values`. `case`
    is a path, the name of a shipped case, or text of several lines. The other keywords are the
    options of `hsgpic history`."""
    enter()
    if out is not None:
        call(library.hsgpy_report_prepare, text("out", out))
    if isinstance(source, (str, os.PathLike)):
        if values is not None:
            raise TypeError("a file holds its own values; give its case as case=...")
        data: tuple[object, ...] = (text("source", source), 0, None, None)
    else:
        if time is not None or y is not None:
            raise ValueError("time and y name the columns of a file; arrays need neither")
        times = reals("the times", source, (None,))
        data = (None, len(times), times.ctypes.data_as(c.Column),
                reals("values", values, times.shape).ctypes.data_as(c.Column))
    is_text = isinstance(case, str) and "\n" in case
    report, facts = Handle(library.hsg_report_free), Text()
    with _READING_A_CASE:
        call(library.hsgpy_history, *data, None if case is None or is_text else text("case", case),
             text("case", case) if is_text else None, words("set", _overrides(set)),
             _word("time", time), _word("y", y), _word("y_is", y_is),
             0 if tolerance is None else number("tolerance", tolerance, 1e-6, 0.5),
             flag("simulate", simulate), byref(report), byref(facts))
    return Report(report, out, verbose, str(facts))
