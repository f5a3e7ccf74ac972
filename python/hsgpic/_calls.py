"""Calling the user's function for the library.

An exception cannot pass through C, and ctypes drops one that Ctrl-C raises as a callback begins.
So the library runs in a thread of its own and hands each job over, and the function is an ordinary
call in the user's thread: tracebacks, debuggers and signals work as they do anywhere."""
from __future__ import annotations

import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from enum import IntEnum
from queue import SimpleQueue
from typing import Any, Callable, NoReturn

from . import _structs as c
from ._job import Answer, Job, Refusal, Solve, make_problem, read_job, store_answer
from ._library import Call


class End(IntEnum):
    """hsg_call_end."""

    ABORTED = 0
    ANSWERED = 1
    REFUSED = 2
    OVERRAN = 3


class Overrun(BaseException):
    """Not an Exception, which the function might catch."""


def _ring(*_: object) -> NoReturn:
    raise Overrun


def _solve_with_alarm(solve: Solve, job: Job, seconds: float) -> Answer:
    """An alarm that was already set, such as a test runner's, is put back."""
    start = time.monotonic()
    handler = signal.signal(signal.SIGALRM, _ring)
    left, interval = signal.setitimer(signal.ITIMER_REAL, 0)
    try:
        try:
            signal.setitimer(signal.ITIMER_REAL, seconds)
            return solve(job)
        finally:  # where it may still ring
            signal.setitimer(signal.ITIMER_REAL, 0)
    finally:
        signal.signal(signal.SIGALRM, handler)
        if left > 0:
            left = max(left - (time.monotonic() - start), 1e-6)
            signal.setitimer(signal.ITIMER_REAL, left, interval)


def _solve_in_time(solve: Solve, job: Job, seconds: float) -> Answer:
    """Only the main thread gets signals. In another, a late answer is refused once it comes."""
    start = time.monotonic()
    has_alarm = (threading.current_thread() is threading.main_thread()
                 and signal.getsignal(signal.SIGALRM) is not None)
    answer = _solve_with_alarm(solve, job, seconds) if has_alarm else solve(job)
    if time.monotonic() - start > seconds:
        raise Overrun
    return answer


def _answer(solve: Solve, has_field: bool, timeout: float | None, walls: str | None,
            scheme: c.Scheme, job: c.Job, cause: c.Error) -> End:
    problem = make_problem(scheme, walls)
    asked = read_job(problem, job)
    try:
        answer = solve(asked) if timeout is None else _solve_in_time(solve, asked, timeout)
    except (Refusal, SystemExit) as refusal:
        if isinstance(refusal, SystemExit) and not isinstance(refusal.code, str):
            raise  # a script refuses with sys.exit("why"); a bare status may be a signal handler's
        reason = str(refusal).rstrip(".") or "no reason given"
        cause.message = f"refused: {reason}".encode(errors="replace")[:c.Error.message.size - 1]
        return End.REFUSED
    except Overrun:
        cause.message = f"timed out after {timeout:g} s".encode()
        return End.OVERRAN
    store_answer(answer, problem, job, has_field)
    return End.ANSWERED


def answer_jobs(run: Callable[[Any], None], solve: Solve, has_field: bool,
                timeout: float | None, walls: str | None) -> None:
    """`run` starts the library with an hsg_call."""
    jobs: SimpleQueue[tuple[c.Scheme, c.Job, c.Error] | None] = SimpleQueue()
    ends: SimpleQueue[End] = SimpleQueue()

    def hand_over(_: None, scheme: Any, job: Any, cause: Any) -> int:
        jobs.put((scheme[0], job[0], cause[0]))
        return ends.get()

    with ThreadPoolExecutor(1, "hsgpic") as pool:
        try:
            running = pool.submit(run, Call(hand_over))
            running.add_done_callback(lambda _: jobs.put(None))
            for asked in iter(jobs.get, None):
                ends.put(_answer(solve, has_field, timeout, walls, *asked))
        finally:
            ends.put(End.ABORTED)
    running.result()
