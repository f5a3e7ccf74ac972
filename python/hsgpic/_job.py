"""A problem, a job and its answer, and their way from and to the library's structs."""
from __future__ import annotations

from ctypes import byref, c_size_t, c_void_p
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from numpy.typing import ArrayLike

from . import _structs as c
from ._library import Handle, call, library
from ._values import Reals, reals, text


@dataclass(eq=False)
class Job:
    """The keys of job.json, the particles and the probes. The arrays are yours to change or keep.

    x, v and probes have the shape (count, dimension), and weight the shape (count,). `walls`
    names the axes that have them, as in "xy". In an annulus, `length` is empty."""

    method: str
    dimension: int
    length: Reals
    level: int
    degree: int
    charge: float
    mass: float
    magnetic_field: Reals
    dt: float
    steps: int
    x: Reals
    v: Reals
    weight: Reals
    probes: Reals
    protocol: int = 1
    walls: str = ""
    annulus: Reals | None = None


@dataclass(eq=False)
class Answer:
    """The number density and the field at the probes. After steps, also the final x and v,
    and with walls the final weights: 0 for each particle that was absorbed."""

    density: ArrayLike
    field: ArrayLike | None = None
    x: ArrayLike | None = None
    v: ArrayLike | None = None
    weight: ArrayLike | None = None


class Refusal(Exception):
    """Raise it for a job that your code cannot do. The check fails, and quotes your reason."""


Solve = Callable[[Job], Answer]


def _view(column: Any, count: int) -> Reals:
    return np.ctypeslib.as_array(column, (count,))


def _copy(columns: Any, count: int, dimension: int) -> Reals:
    return np.column_stack([_view(column, count) for column in columns[:dimension]])


def _fill(columns: Any, name: str, value: object, count: int, dimension: int) -> None:
    for column, values in zip(columns, reals(name, value, (count, dimension)).T):
        _view(column, count)[:] = values


def make_problem(scheme: c.Scheme, walls: str | None, **maps: Reals) -> Handle:
    """Each further keyword names a map, and gives its parameters."""
    problem = Handle(library.hsg_problem_free)
    call(library.hsg_problem_alloc, byref(problem), byref(scheme))
    for name, parameters in maps.items():
        call(library.hsg_problem_set_map, problem, name.encode(),
             parameters.ctypes.data_as(c.Column), len(parameters))
    if walls not in (None, ""):
        call(library.hsg_problem_set_walls, problem, text("walls", walls))
    return problem


def _walls(problem: c_void_p) -> str:
    dimension = library.hsg_problem_scheme(problem)[0].box.dimension
    return "".join("xyz"[j] for j in range(dimension)
                   if not library.hsg_problem_is_periodic(problem, j))


def _domain(problem: c_void_p) -> dict[str, Any]:
    """The members of a Job that describe it."""
    parameters, count = c.Column(), c_size_t()
    name = library.hsgpy_problem_map(problem, byref(parameters), byref(count))
    if name:
        return {"length": np.array([]), name.decode(): np.array(parameters[:count.value])}
    box = library.hsg_problem_scheme(problem)[0].box
    return {"length": np.array(box.length[:box.dimension]), "walls": _walls(problem)}


def read_job(problem: c_void_p, job: c.Job) -> Job:
    scheme = library.hsg_problem_scheme(problem)[0]
    dimension, plasma, probes = scheme.box.dimension, job.plasma[0], job.probes[0]
    species = plasma.species[0]
    particles = species.particles
    return Job(method=library.hsg_method_name(scheme.method).decode(), dimension=dimension,
               level=scheme.level, degree=scheme.degree, charge=species.charge, mass=species.mass,
               magnetic_field=np.array(plasma.magnetic_field[:]), dt=plasma.dt, steps=job.steps,
               x=_copy(particles.x, particles.count, dimension),
               v=_copy(particles.v, particles.count, dimension),
               weight=_view(particles.weight, particles.count).copy(),
               probes=_copy(probes.x, probes.count, dimension),
               protocol=2 if _walls(problem) else 1, **_domain(problem))


def store_answer(answer: Answer, problem: c_void_p, job: c.Job, has_field: bool) -> None:
    if not isinstance(answer, Answer):
        raise TypeError(f"the solver must return an hsgpic.Answer, not {type(answer).__name__}")
    dimension, probes = library.hsg_problem_scheme(problem)[0].box.dimension, job.probes[0]
    particles = job.plasma[0].species[0].particles
    _view(probes.density, probes.count)[:] = reals("density", answer.density, (probes.count,))
    if has_field:
        hint = " (unless deposit_only=True)" if answer.field is None else ""
        _fill(probes.field, "field" + hint, answer.field, probes.count, dimension)
    if job.steps > 0:
        hint = " (unless no_time_loop=True)" if answer.x is None else ""
        _fill(particles.x, "x after steps" + hint, answer.x, particles.count, dimension)
        _fill(particles.v, "v after steps", answer.v, particles.count, dimension)
        if _walls(problem):
            _view(particles.weight, particles.count)[:] = reals(
                "weight after steps (0 where a wall absorbed)", answer.weight, (particles.count,))
