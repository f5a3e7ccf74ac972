#!/usr/bin/env python3
"""Standard particle-in-cell with NumPy, in 1 to 3 dimensions, at degree 1, 3 or 5.

    hsgpic check --method std --degree 1 -- python3 numpy_pic.py

To check your own code, keep `main` and replace what it calls.
"""

import itertools
import json
import sys
from pathlib import Path
from typing import Iterator

import numpy as np
from numpy.typing import NDArray

Reals = NDArray[np.float64]
Indices = NDArray[np.int64]

# Centred differences of order degree + 1: the weights at 1, 2, 3 nodes from the centre.
FIRST_DERIVATIVE = {1: [1 / 2], 3: [2 / 3, -1 / 12], 5: [3 / 4, -3 / 20, 1 / 60]}
SECOND_DERIVATIVE = {1: [1.0], 3: [4 / 3, -1 / 12], 5: [3 / 2, -3 / 20, 1 / 90]}


class Grid:
    """A periodic grid. Points are arrays of the shape (dimension, count)."""

    def __init__(self, length: Reals, level: int, degree: int) -> None:
        self.length = length
        self.cells: int = 2**level
        self.spacing = length / self.cells
        self.degree = degree
        self.shape = (self.cells,) * len(length)

    def axis_stencil(self, x: Reals, axis: int) -> list[tuple[Indices, Reals]]:
        """The degree + 1 nearest nodes along one axis, with their Lagrange weights."""
        position = np.mod(x, self.length[axis]) / self.spacing[axis]
        cell = np.floor(position).astype(np.int64)
        offsets = range(-(self.degree // 2), self.degree // 2 + 2)
        stencil = []
        for offset in offsets:
            weight = np.ones_like(x)
            for other in offsets:
                if other != offset:
                    weight *= (position - cell - other) / (offset - other)
            stencil.append(((cell + offset) % self.cells, weight))
        return stencil

    def stencil(self, points: Reals) -> Iterator[tuple[Indices, Reals]]:
        """Each node around the points, as an index into the flat grid, with its weight."""
        axes = [self.axis_stencil(x, axis) for axis, x in enumerate(points)]
        for corner in itertools.product(*axes):
            node, weight = corner[0]
            for axis_node, axis_weight in corner[1:]:
                node, weight = node * self.cells + axis_node, weight * axis_weight
            yield node, weight

    def deposit(self, x: Reals, weight: Reals) -> Reals:
        """The number density at the nodes."""
        density = np.zeros(self.shape).ravel()
        for node, share in self.stencil(x):
            density += np.bincount(node, share * weight, density.size)
        density /= np.prod(self.spacing)
        return density

    def gather(self, nodal: Reals, points: Reals) -> Reals:
        """Each row of nodal values, interpolated at the points."""
        values = np.zeros((len(nodal), points.shape[1]))
        for node, share in self.stencil(points):
            values += share * nodal.take(node, axis=1)
        return values

    def field(self, charge_density: Reals) -> Reals:
        """E = -grad Phi at the nodes, where -Laplace Phi = charge_density - its mean."""
        angle = 2 * np.pi * np.fft.fftfreq(self.cells, 1.0)
        angles = np.meshgrid(*[angle] * len(self.shape), indexing="ij", sparse=True)
        minus_laplace = np.zeros(self.shape)
        for theta, h in zip(angles, self.spacing):
            for m, c in enumerate(SECOND_DERIVATIVE[self.degree], 1):
                minus_laplace += c * (2 * np.sin(m * theta / 2) / h) ** 2
        minus_laplace.flat[0] = np.inf  # the background cancels the mean
        potential = np.fft.fftn(charge_density.reshape(self.shape)) / minus_laplace
        field = []
        for theta, h in zip(angles, self.spacing):
            weights = enumerate(FIRST_DERIVATIVE[self.degree], 1)
            derivative = sum(2j * c * np.sin(m * theta) / h for m, c in weights)
            field.append(np.fft.ifftn(-derivative * potential).real.ravel())
        return np.array(field)


def boris(v: Reals, e: Reals, b: Reals, half: float) -> Reals:
    """dv/dt = (q/m) (E + v x B) over a time tau, where half = (q/m) tau / 2."""
    t = half * b
    cross_t = np.array([[0, t[2], -t[1]], [-t[2], 0, t[0]], [t[1], -t[0], 0]])
    rotation = np.eye(3) + 2 / (1 + t @ t) * (cross_t + cross_t @ cross_t)
    turned: Reals = rotation[: len(v), : len(v)] @ (v + half * e)
    return turned + half * e


def read_table(path: Path) -> Reals:
    return np.loadtxt(path, delimiter=",", skiprows=1, ndmin=2).T.copy()


def write_table(path: Path, names: list[str], columns: Reals) -> None:
    row = ",".join(["%.17g"] * len(names)) + "\n"
    rows = (row * columns.shape[1]) % tuple(columns.T.ravel().tolist())
    path.write_text(",".join(names) + "\n" + rows)


def main(folder: Path) -> None:
    job = json.loads((folder / "job.json").read_text())
    if job["protocol"] != 1 or job["method"] not in ("std", "other"):
        sys.exit("numpy_pic.py answers jobs of protocol 1 for the method std")
    dimension, charge, dt = job["dimension"], job["charge"], job["dt"]
    grid = Grid(np.array(job["length"], float), job["level"], job["degree"])
    b = np.array(job["magnetic_field"], float)
    particles = read_table(folder / "particles.csv")
    x, v, weight = particles[:dimension], particles[dimension:-1], particles[-1]

    density = grid.deposit(x, weight)
    field = grid.field(charge * density)
    half = charge / job["mass"] * dt / 4
    for _ in range(job["steps"]):  # kick, drift, kick: x and v stay at the same time
        v = boris(v, grid.gather(field, x), b, half)
        x = np.mod(x + dt * v, grid.length[:, np.newaxis])
        density = grid.deposit(x, weight)
        field = grid.field(charge * density)
        v = boris(v, grid.gather(field, x), b, half)

    axes = list("xyz"[:dimension])
    if job["steps"] > 0:
        names = axes + ["v" + axis for axis in axes] + ["weight"]
        write_table(folder / "final.csv", names, np.vstack([x, v, weight]))
    values = grid.gather(np.vstack([density, field]), read_table(folder / "probes.csv"))
    write_table(folder / "fields.csv", ["density"] + ["e" + axis for axis in axes], values)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("usage: numpy_pic.py JOB")
    main(Path(sys.argv[1]))
