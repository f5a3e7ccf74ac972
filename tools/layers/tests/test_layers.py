"""Plant each kind of violation in a small tree, and see it refused."""
import os
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

CHECKER = Path(__file__).resolve().parents[1] / "layers.py"

SOUND = {
    "ref/hsgpic.h": "",
    "ref/space.h": '#include "hsgpic.h"',
    "fast/pool.h": '#include "ref/space.h"',
    "fast/kernels/cell.h": '#include "fast/pool.h"',
    "io/text.h": '#include "hsgpic.h"\n#include <stdio.h>\ntypedef int hsg_line;',
    "io/user.c": "const char *name(int k); const char *first(void) { return name(0); }",
    "ref/api/api.h": "",
    "io/table.h": '#include "io/text.h"',
    "io/tests/scratch.h": '#include "app/cli/command.h"',
    "io/state.c": 'static const char *const names[] = {"a", "b"}; const int limit = 1;\n'
                  "const char *name(int k) { return names[k]; }",
    "verify/measure/norm.h": '#include "io/text.h"',
    "verify/report/row.h": '#include "verify/measure/norm.h"',
    "verify/claims/motion/flight.h": "",
    "app/cli/command.h": '#include "verify/report/row.h"',
    "verify/case/case.h": '#include "fast/pool.h"',
    "app/snapshot/h5.h": "",
}

PLANTED = (
    ("ref/a.c", '#include "fast/pool.h"', "ref/ may use nothing"),
    ("fast/a.c", "#include <io/text.h>", "fast/ may use ref,"),
    ("io/a.c", '#include "verify/report/row.h"', "io/ may use"),
    ("verify/measure/a.c", '#include "ref/space.h"', "verify/ may use"),
    ("verify/measure/a.c", '#include "verify/report/row.h"', "is not below"),
    ("verify/claims/theorem/a.c", '#include "verify/claims/motion/flight.h"', "is not below"),
    ("app/cli/a.c", '#include "app/snapshot/h5.h"', "is not below"),
    ("python/bridge/a.c", '#include "app/cli/command.h"', "python/ may use"),
    ("verify/report/a.c", '#include "verify/case/case.h"', "is not below"),
    ("app/new/a.c", '#include "app/cli/command.h"', "has no floor"),
    ("io/a.c", '#include "../io/text.h"', "by path from the top"),
    ("io/a.c", '#include "text.h"', "by path from the top"),
    ("io/a.c", '#include "io/tests/scratch.h"', "belongs to the tests"),
    ("fast/a.c", '#include "fast/kernels/cell.h"', "circle of folders"),
    ("io/text.c", '#include "io/table.h"', "circle of modules"),
    ("io/state.c", "void first(void); void name(void) { first(); }", "circle of calls"),
    ("ref/hsg/a.c", '#include "ref/api/api.h"', "is not below"),
    ("ref/hsg/a.c", "/* between walls */", "only the paper's"),
    ("app/cli/a.c", "if (domain->kind == HSG_ANNULUS)", "what kind of domain"),
    ("verify/report/a.c", "if (problem->map)", "what kind of domain"),
    ("verify/report/a.h", "} hsg_line;", "also a type of io/text.h"),
    ("ref/a.c", "#pragma omp parallel", "no files, threads"),
    ("verify/report/a.c", 'puts("");', "never exits or prints"),
    ("io/state.c", "int count;", "writable global"),
    ("io/state.c", "int count = 1;", "writable global"),
    ("io/state.c", "_Thread_local int count;", "writable global"),
    ("io/state.c", "int next(void) { static int count; return count++; }", "writable global"),
    ("io/state.c", 'const char *names[] = {"a"};', "writable global"),
)


def check(files: dict[str, str]) -> tuple[int, str]:
    with tempfile.TemporaryDirectory() as folder:
        for name, text in files.items():
            Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
            Path(folder, name).write_text(text + "\n", encoding="utf-8")
        compiler = shlex.split(os.environ.get("CC", "cc"))
        subprocess.run([*compiler, "-fPIC", "-c", "io/state.c", "io/user.c"], cwd=folder,
                       check=True)
        done = subprocess.run([sys.executable, CHECKER, "state.o", "user.o"], cwd=folder, text=True,
                              stderr=subprocess.PIPE)
    return done.returncode, done.stderr


def main() -> None:
    if check(SOUND) != (0, ""):
        sys.exit(f"a sound tree is refused: {check(SOUND)[1]}")
    for name, text, reason in PLANTED:
        status, message = check({**SOUND, name: text})
        if status != 1 or reason not in message:
            sys.exit(f"{text} in {name} is not refused with '{reason}': {message}")
    print(f"layers: {len(PLANTED)} planted violations are refused")


if __name__ == "__main__":
    main()
