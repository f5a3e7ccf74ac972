"""Run the claims that depend on the seed on the correct solver, and count the alarms."""
import argparse
import math
import statistics
import sys
from collections import defaultdict
from pathlib import Path

from judging import Check, judge

BUDGET = 500  # HSG_CHANCE_CHECKS


def reach(check: Check) -> float:
    """How far the measured value went from the expected one toward a limit; 1 is on it."""
    limit = check.high if check.measured > check.expected else check.low
    if not math.isfinite(limit - check.expected):
        return 0.0
    return (check.measured - check.expected) / (limit - check.expected)


def claims_that_vary(program: Path) -> list[str]:
    """Those with a number that differs between two seeds. The others cannot raise an alarm."""
    statistical = judge(program, "none", 1, ["seeded"])
    if not 0 < len(statistical) <= BUDGET:
        sys.exit(f"{len(statistical)} checks are statistical; the limits allow for {BUDGET}")
    first, second = (judge(program, "none", seed, []) for seed in (1, 2))
    varying = [a for a, b in zip(first, second) if str(a.measured) != str(b.measured) or a.is_alarm]
    return sorted({check.claim for check in statistical + varying})


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("judge", type=Path)
    parser.add_argument("seeds", type=int)
    arguments = parser.parse_args()
    claims = claims_that_vary(arguments.judge)
    print("claims that vary with the seed:", *claims, flush=True)
    alarms = 0
    ratios: dict[str, list[float]] = defaultdict(list)
    closest = (0.0, "")
    for seed in range(1, arguments.seeds + 1):
        checks = judge(arguments.judge, "none", seed, claims)
        failed = [check.id for check in checks if check.is_alarm]
        alarms += bool(failed)
        print(f"seed {seed}: {len(checks)} checks, {' '.join(failed) or 'no alarm'}", flush=True)
        for check in checks:
            if check.claim.startswith("noise."):
                closest = max(closest, (reach(check), f"{check.id}, seed {seed}"))
                if "/level-" in check.id:
                    ratios[check.id].append((check.measured / check.expected) ** 2)
    means = [statistics.fmean(values) for values in ratios.values()]
    print(f"{alarms} of {arguments.seeds} seeds raised an alarm")
    print(f"the closest call in noise went {closest[0]:.0%} of the way to its limit: {closest[1]}")
    print(f"measured over expected variance, averaged over the seeds: {min(means):.3f} to "
          f"{max(means):.3f} across {len(means)} checks")
    return 1 if alarms else 0


if __name__ == "__main__":
    sys.exit(main())
