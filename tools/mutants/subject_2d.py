"""A right cloud-in-cell code in 2D with a magnetic field, in which slips.py plants its slips.

It is written as small codes are: a Boris push beside a plain one, and a leapfrog that is started
and stopped by half kicks. Each axis is periodic or has two grounded walls.
"""
import numpy as np
from numpy.typing import NDArray

from hsgpic import Answer, Job

Reals = NDArray[np.float64]
Indices = NDArray[np.int64]


def confine(job: Job, x: Reals, weight: Reals) -> tuple[Reals, Reals]:
    x = x.copy()
    for axis, name in enumerate("xy"):
        if name in job.walls:
            weight = weight * (x[:, axis] >= 0) * (x[:, axis] <= job.length[axis])
        else:
            x[:, axis] = x[:, axis] % job.length[axis]
    return x, weight


def corners(job: Job, x: Reals) -> list[tuple[Indices, Indices, Reals]]:
    """The four nodes round each point, with their shares."""
    cells = 2**job.level
    s = x * cells / job.length
    cell = np.clip(np.floor(s), 0, cells - 1).astype(np.int64)
    (i, j), (f, g) = cell.T, (s - cell).T
    return [(i, j, (1 - f) * (1 - g)), (i + 1, j, f * (1 - g)),
            (i, j + 1, (1 - f) * g), (i + 1, j + 1, f * g)]


def deposit(job: Job, x: Reals, weight: Reals) -> Reals:
    nodes = 2**job.level + 1
    h = job.length / (nodes - 1)
    charges = sum(np.bincount(i * nodes + j, weight * share, nodes * nodes)
                  for i, j, share in corners(job, x))
    density: Reals = np.reshape(charges, (nodes, nodes)) / (h[0] * h[1])
    for rows, name in ((density, "x"), (density.T, "y")):
        if name in job.walls:
            rows[0] *= 2
            rows[-1] *= 2
        else:
            rows[0] += rows[-1]
            rows[-1] = rows[0]
    return density


def solve(job: Job, density: Reals) -> list[Reals]:
    """E at the nodes. A wall's images make the box one half of a periodic one."""
    cells = 2**job.level
    h = job.length / cells
    source = job.charge * density
    for name in "xy":
        if name in job.walls:
            source[[0, -1]] = 0
            source = np.concatenate([source, -source[-2::-1]])
        source = source[:-1].T
    a, b = np.ix_(*[2 * np.pi * np.fft.fftfreq(count, 1) for count in source.shape])
    laplacian = (2 * np.sin(a / 2) / h[0]) ** 2 + (2 * np.sin(b / 2) / h[1]) ** 2
    laplacian[0, 0] = np.inf
    potential = np.fft.ifft2(np.fft.fft2(source) / laplacian).real
    ex = (np.roll(potential, 1, 0) - np.roll(potential, -1, 0)) / (2 * h[0])
    ey = (np.roll(potential, 1, 1) - np.roll(potential, -1, 1)) / (2 * h[1])
    return [np.pad(ex, (0, 1), "wrap"), np.pad(ey, (0, 1), "wrap")]


def gather(job: Job, grids: list[Reals], x: Reals) -> Reals:
    nodes = corners(job, x)
    return np.column_stack([sum(grid[i, j] * share for i, j, share in nodes) for grid in grids])


def kick(job: Job, v: Reals, field: Reals, dt: float) -> Reals:
    if not job.magnetic_field[2]:
        return v + job.charge / job.mass * dt * field
    half = job.charge / job.mass * dt / 2
    t = half * job.magnetic_field[2]
    vx = v[:, 0] + half * field[:, 0]
    vy = v[:, 1] + half * field[:, 1]
    px = vx + t * vy
    py = vy - t * vx
    s = 2 * t / (1 + t * t)
    return np.column_stack([vx + s * py + half * field[:, 0], vy - s * px + half * field[:, 1]])


def simulate(job: Job, staggered: bool) -> Answer:
    x, weight = confine(job, job.x, job.weight)
    density = deposit(job, x, weight)
    grids = solve(job, density)
    field = gather(job, grids, x)
    v = job.v
    if not staggered:
        v = kick(job, v, field, -job.dt / 2)
    for _ in range(job.steps):
        v = kick(job, v, field, job.dt)
        x = x + job.dt * v
        x, weight = confine(job, x, weight)
        density = deposit(job, x, weight)
        grids = solve(job, density)
        field = gather(job, grids, x)
    if not staggered:
        v = kick(job, v, field, job.dt / 2)
    probes, _ = confine(job, job.probes, np.ones(len(job.probes)))
    return Answer(gather(job, [density], probes)[:, 0], gather(job, grids, probes), x, v, weight)
