"""Run the judge program and read its checks."""
import subprocess
from pathlib import Path
from typing import NamedTuple, Sequence


class Check(NamedTuple):
    verdict: str
    id: str
    measured: float
    expected: float
    low: float
    high: float

    @property
    def claim(self) -> str:
        return self.id.split("/")[0]

    @property
    def is_alarm(self) -> bool:
        return self.verdict not in ("pass", "skipped")


def judge(program: Path, wrapper: str, seed: int, claims: Sequence[str]) -> list[Check]:
    """A crash is an error here: only a failed check counts as catching a fault."""
    output = subprocess.run([str(program), wrapper, str(seed), *claims], check=True,
                            stdout=subprocess.PIPE, text=True).stdout
    rows = (line.split() for line in output.splitlines())
    return [Check(row[0], row[1], *map(float, row[2:])) for row in rows]
