"""Answering jobs: by our engines, or by the user's function for a job folder."""
from __future__ import annotations

import sys
import threading
from ctypes import POINTER, byref, c_void_p, pointer
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _structs as c
from ._job import Answer, Job, Refusal, Solve, make_problem, read_job, store_answer
from ._library import Handle, call, enter, library
from ._values import PathLike, Reals, integer, method_number, number, reals, text


def _column(array: Reals) -> Any:
    return array.ctypes.data_as(c.Column)


def _columns(array: Reals) -> Any:
    return c.Columns(*map(_column, array.T))


class Solver:
    """One of our methods with 2**level cells along each side.

    The box is periodic, except across the axes that `walls` names, as in "xy". In place of
    `length`, `annulus` gives the radii of two cylinders. Walls and cylinders are grounded."""

    def __init__(self, method: str, length: ArrayLike | None = None, level: int | None = None,
                 degree: int | None = None, engine: str = "ref", *, walls: str | None = None,
                 annulus: ArrayLike | None = None) -> None:
        enter()
        if (length is None) == (annulus is None):
            raise ValueError("a solver needs exactly one of length and annulus")
        maps = {} if annulus is None else {"annulus": reals("annulus", annulus, (2,))}
        # A map replaces the box, of which only the dimension counts.
        sides = np.ones(2) if length is None else reals("length", np.atleast_1d(length), (None,))
        if not 1 <= len(sides) <= c.MAX_DIMENSION:
            raise ValueError(f"length must have the shape (1,), (2,) or (3,), not {sides.shape}")
        if engine not in ("ref", "fast"):
            raise ValueError(f"engine must be 'ref' or 'fast', not {engine!r}")
        scheme = c.Scheme(method_number(method), c.Box(len(sides), c.Vector(*sides)),
                          integer("level", level), integer("degree", degree))
        self._dimension = len(sides)
        self._lock = threading.Lock()  # an engine works in arrays of its own
        self._handle = Handle(library.hsg_solver_free)
        backend = library.hsg_backend_fast if engine == "fast" else library.hsg_backend_reference
        call(library.hsgpy_solver_open, byref(self._handle), backend(),
             make_problem(scheme, walls, **maps))

    def fields(self, x: ArrayLike, weight: ArrayLike, probes: ArrayLike,
               charge: float = -1) -> tuple[Reals, Reals]:
        """The number density, of the shape (count,), and the field, (count, dimension), at the
        probes. Without walls, the particles lie on a neutralising background."""
        places = reals("x", x, (None, self._dimension))
        return self._answer(places, reals("weight", weight, (len(places),)), probes, charge)

    def _answer(self, x: Reals, weights: Reals, probes: ArrayLike, charge: float,
                motion: tuple[Reals, Job] | None = None) -> tuple[Reals, Reals]:
        """With `motion`, a job's steps are taken first, in x, the weights and its velocities."""
        enter()
        points = reals("probes", probes, (None, self._dimension))
        density, field = np.zeros(len(points)), np.zeros(points.shape, order="F")
        species = c.Species(number("charge", charge), 1,
                            c.Particles(len(x), _columns(x), weight=_column(weights)))
        plasma = c.Plasma(1, pointer(species))
        asked = c.Probes(len(points), _columns(points), density=_column(density),
                         field=_columns(field))
        job = c.Job(pointer(plasma), 0, pointer(asked))
        if motion:
            v, given = motion
            species.particles.v, species.mass = _columns(v), number("mass", given.mass)
            plasma.magnetic_field = c.Vector(*reals("magnetic_field", given.magnetic_field, (3,)))
            plasma.dt, job.steps = number("dt", given.dt), integer("steps", given.steps)
        with self._lock:
            call(library.hsg_solver_answer, self._handle, byref(job))
        return density, field


def reference(job: Job, engine: str = "ref") -> Answer:
    """Our own answer to a job, to hold against yours."""
    solver = Solver(job.method, job.length if job.annulus is None else None, job.level, job.degree,
                    engine, walls=job.walls, annulus=job.annulus)
    x = reals("x", job.x, (None, solver._dimension))
    v, weight = reals("v", job.v, x.shape), reals("weight", job.weight, (len(x),))
    density, field = solver._answer(x, weight, job.probes, job.charge, (v, job))
    return Answer(density, field, x, v, weight)


def serve(solve: Solve, folder: PathLike | None = None) -> None:
    """Answer a job folder: by default the last word of the command line, as `hsgpic check` gives
    it. A Refusal then ends the program with its reason."""
    enter()
    if folder is None:
        if len(sys.argv) < 2:
            sys.exit(f"usage: {sys.argv[0]} JOB")
        try:
            return serve(solve, sys.argv[-1])
        except Refusal as refusal:
            sys.exit(str(refusal))
    path = text("folder", folder)
    stored, problem, job = Handle(library.hsgpy_folder_free), c_void_p(), POINTER(c.Job)()
    call(library.hsgpy_folder_read, byref(stored), path, byref(problem), byref(job))
    answer = solve(read_job(problem, job[0]))
    has_field = job[0].steps > 0 or getattr(answer, "field", None) is not None
    store_answer(answer, problem, job[0], has_field)
    call(library.hsgpy_folder_answer, stored, path, has_field)
