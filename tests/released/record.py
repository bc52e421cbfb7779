"""Makes a release's folder, from a checkout of it in which `make all lib` has been run:

    FYKE_PROGRAM=CHECKOUT/build/fyke PYTHONPATH=tests /usr/bin/python3 -m released.record
"""
import json
import lzma
import re
import shutil
from pathlib import Path

from released import history, questions
from released.asking import ask, vocabulary
from released.comparing import ABSOLUTE, RELATIVE
from support import c_caller, methods
from support.daemon import PROGRAM, Daemon, command
from support.postgres import Postgres

C_PRELUDE = f"""/* Written by tests/released/record.py. Calls every method, and prints each expectation that fails. */
#include <fyke.h>
#include <stdio.h>
#include <string.h>
#define EXPECT(holds) ((holds) ? 0 : printf("%s: %s\\n", __func__, #holds))
static bool same(const char *a, const char *b) {{ return a && b ? !strcmp(a, b) : a == b; }}
static bool near(double a, double b) {{ return fabs(a - b) <= {ABSOLUTE} + {RELATIVE} * fabs(b); }}
static bool warns(const fyke_call *call, const char *code) {{
    for (size_t i = 0; i < call->warnings.n; i++)
        if (same(call->warnings.rows[i].code, code)) return true;
    return false;
}}"""


def c_function(method, answer):
    name = f"fyke_{method}"
    checks = [re.sub(r"^(.*) == (-?\d+[.e][\de+-]+)$", r"near(\1, \2)", check)
              for check in c_caller.conditions("&result", answer["result"], method.result_schema)]
    checks += [f'warns(&call, "{warning["code"]}")' for warning in answer["warnings"]]
    return "\n".join([
        f"static void {method}(void) {{",
        f"fyke_call call = {{0}}; {name}_result result; {name}_request request = {name}_request_new();",
        *c_caller.assignments("request", name, method.example, method.request_schema),
        f"EXPECT({name}(&call, &request, &result));", *(f"EXPECT({check});" for check in checks),
        "memset(&request, 0, sizeof request);",
        f"EXPECT(!{name}(&call, &request, &result) && call.errors.n && *call.errors.rows[0].code);",
        "fyke_free(&call); }"])


def c_program(daemon):
    functions = [c_function(method, daemon.answer(method.path, method.example)) for method in methods.every()]
    calls = [f"{method}();" for method in methods.every()]
    return "\n".join([C_PRELUDE, *functions, "int main(void) {", "EXPECT(*fyke_version());", *calls, "}\n"])


def main():
    built = PROGRAM.parent / "release"
    methods.DOCUMENT = built / "generated/openapi.yaml"
    folder = Path(__file__).parent / command("--version").stdout.split()[1]
    folder.mkdir(exist_ok=True)
    (folder / "backup").unlink(missing_ok=True)
    with Postgres() as postgres, Daemon("--database", database := postgres.new_database()) as daemon:
        tokens = history.make(daemon, database)
        assert command("backup", folder / "backup", "--database", database).returncode == 0
        asked = [{**question, "answer": ask(question, daemon.url, database, tokens)} for question in questions.every()]
        recording = {"tokens": tokens, "vocabulary": sorted(set(vocabulary(daemon))), "questions": asked}
        (folder / "caller.c").write_text(c_program(daemon))
    assert len({question["name"] for question in asked}) == len(asked)
    (folder / "answers.json.xz").write_bytes(lzma.compress(json.dumps(recording).encode()))
    (folder / "backup").chmod(0o644)
    shutil.copy(built / "lib/fyke.h", folder)


if __name__ == "__main__":
    main()
