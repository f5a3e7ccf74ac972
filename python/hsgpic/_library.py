"""Finding the shared object, declaring its functions, and turning their messages into errors."""
from __future__ import annotations

import ctypes
import os
import re
from ctypes import POINTER, byref, c_bool, c_char_p, c_double, c_int, c_size_t, c_uint64, c_void_p
from pathlib import Path
from typing import Any, Callable

from . import _structs as c

NAME = "libhsgpic-python.so"
Call = ctypes.CFUNCTYPE(c_int, c_void_p, POINTER(c.Scheme), POINTER(c.Job), POINTER(c.Error))
Out = POINTER(c_void_p)
Words = POINTER(c_char_p)

# These return an hsg_status, and take an hsg_error after the arguments listed.
FALLIBLE: dict[str, list[Any]] = {
    "hsg_method_parse": [c_char_p, POINTER(c_int)],
    "hsg_problem_alloc": [Out, POINTER(c.Scheme)],
    "hsg_problem_set_walls": [c_void_p, c_char_p],
    "hsg_problem_set_map": [c_void_p, c_char_p, c.Column, c_size_t],
    "hsg_solver_answer": [c_void_p, POINTER(c.Job)],
    "hsg_habits_alloc": [Out],
    "hsg_habits_declare": [c_void_p, c_int],
    "hsg_habits_set_levels": [c_void_p, c_int, c_int],
    "hsg_habits_set_logarithms": [c_void_p, c_int],
    "hsg_habits_set_walls": [c_void_p, c_char_p],
    "hsg_report_write": [c_void_p, c_char_p],
    "hsgpy_enter": [],
    "hsgpy_solver_open": [Out, c_void_p, c_void_p],
    "hsgpy_folder_read": [Out, c_char_p, Out, POINTER(POINTER(c.Job))],
    "hsgpy_folder_answer": [c_void_p, c_char_p, c_bool],
    "hsgpy_check_alloc": [Out, POINTER(c.Subject), c_void_p, Words, c_uint64, Words, c_char_p],
    "hsgpy_check_function": [c_void_p, c_char_p, Call, Out],
    "hsgpy_check_judge_jobs": [c_void_p, c_char_p, Out],
    "hsgpy_check_write_jobs": [c_void_p, c_char_p, Out],
    "hsgpy_table_alloc": [Out, c_char_p, c_int, c_int, c_double, c_bool],
    "hsgpy_table_add": [c_void_p, c_char_p, c_char_p, c.Column, c.Column, POINTER(c_size_t),
                        c_size_t],
    "hsgpy_table_rate": [c_void_p, c_double, c_bool, c_double, c_bool, Out, Out],
    "hsgpy_history": [c_char_p, c_size_t, c.Column, c.Column, c_char_p, c_char_p, Words, c_char_p,
                      c_char_p, c_char_p, c_double, c_bool, Out, Out],
    "hsgpy_report_text": [c_void_p, c_bool, Out],
    "hsgpy_report_prepare": [c_char_p],
}

# The result, and then the arguments.
INFALLIBLE: dict[str, list[Any]] = {
    "hsg_method_name": [c_char_p, c_int],
    "hsg_problem_scheme": [POINTER(c.Scheme), c_void_p],
    "hsg_problem_is_periodic": [c_bool, c_void_p, c_int],
    "hsg_backend_reference": [c_void_p],
    "hsg_backend_fast": [c_void_p],
    "hsg_verdict_name": [c_char_p, c_int],
    "hsg_report_check_count": [c_size_t, c_void_p],
    "hsg_report_check": [POINTER(c.Check), c_void_p, c_size_t],
    "hsgpy_version": [c_char_p],
    "hsgpy_problem_map": [c_char_p, c_void_p, POINTER(c.Column), POINTER(c_size_t)],
    "hsgpy_report_outcome": [c_char_p, c_void_p],
    "hsgpy_report_first_trouble": [POINTER(c.Check), c_void_p],
    "hsgpy_report_fact_key": [c_char_p, c_void_p, c_size_t],
    "hsgpy_report_fact": [c_char_p, c_void_p, c_char_p],
    "hsgpy_report_set_fact": [None, c_void_p, c_char_p, c_char_p],
    **{f"{kind}_free": [None, c_void_p] for kind in (
        "hsg_problem", "hsg_solver", "hsg_habits", "hsg_report", "hsgpy", "hsgpy_folder",
        "hsgpy_table")},
}

# By hsg_status.
EXCEPTIONS = {1: ValueError, 2: MemoryError, 3: FloatingPointError, 4: OSError}


def _locate() -> Path:
    """A wheel holds the shared object; in the source tree it lies in the build folder."""
    package = Path(__file__).resolve().parent
    if (package / NAME).exists():
        return package / NAME
    build = Path(os.environ.get("HSGPIC_BUILD") or package.parents[1] / "build").resolve()
    if not (build / NAME).exists():
        raise ImportError(f"{build / NAME} does not exist. Run make; after make BUILD=DIR, set "
                          "HSGPIC_BUILD to that folder.")
    return build / NAME


def _load(path: Path) -> ctypes.CDLL:
    try:
        loaded = ctypes.CDLL(str(path))
        for name, arguments in FALLIBLE.items():
            getattr(loaded, name).argtypes = [*arguments, POINTER(c.Error)]
        for name, (result, *arguments) in INFALLIBLE.items():
            getattr(loaded, name).restype = result
            getattr(loaded, name).argtypes = arguments
    except OSError as failure:
        missing = re.match(r"(\S+): cannot open shared object file: No such", str(failure))
        reason = f"the system library {missing[1]} is missing" if missing else str(failure)
        raise ImportError(f"hsgpic cannot be loaded: {reason}. On Debian, make deps in the source "
                          "folder installs what it needs; docs/install.md has the list.") from None
    except AttributeError as failure:
        raise ImportError(f"{failure}. It is older than this module: run make.") from None
    return loaded


library = _load(_locate())


def decoded(text: bytes) -> str:
    return text.decode(errors="replace")


def call(function: Callable[..., int], *arguments: object) -> None:
    error = c.Error()
    status = function(*arguments, byref(error))
    if status:
        raise EXCEPTIONS.get(status, RuntimeError)(decoded(error.message))


def enter() -> None:
    call(library.hsgpy_enter)


class Handle(c_void_p):
    """Owns what the library allocates. Like any ctypes pointer it cannot be copied or pickled."""

    borrowed: object = None  # what it points into

    def __init__(self, free: Callable[[c_void_p], None]) -> None:
        super().__init__()
        self._free = free

    def __del__(self) -> None:
        self._free(self)


class Text(Handle):
    def __init__(self) -> None:
        super().__init__(library.hsgpy_free)

    def __str__(self) -> str:
        return decoded(ctypes.string_at(self)) if self else ""
