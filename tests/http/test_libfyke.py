"""Installs libfyke, and uses it as a C programmer would. The sanitized objects are built already."""

import os
import re
import shlex
import subprocess
from pathlib import Path

import pytest

from support import c_caller, methods

ROOT = Path(__file__).parents[2]
EXAMPLE = ROOT / "examples/c/catch_curve.c"
COUNTS = [120, 61, 28, 17, 6, 4]


def run(*command, **options):
    return subprocess.run(list(map(str, command)), capture_output=True, text=True, timeout=600, **options)


def output_of(*command, **options):
    done = run(*command, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def staged(tmp_path_factory):
    """The folder that stands for / in a staged install."""
    root = tmp_path_factory.mktemp("staged")
    output_of("make", "FLAVOUR=sanitized", "install-lib", "PREFIX=/opt/fyke", f"DESTDIR={root}", cwd=ROOT)
    return root


def build(staged, source, *libraries, static=False):
    environment = {**os.environ, "PKG_CONFIG_PATH": f"{staged}/opt/fyke/lib/pkgconfig"}
    flags = output_of("pkg-config", "--cflags", "--libs", *["--static"] * static, "fyke", env=environment)
    assert "-I/opt/fyke/include" in flags
    flags = flags.replace("/opt/fyke", f"{staged}/opt/fyke")
    program = staged / f"{source.stem}_{'static' if static else 'shared'}"
    output_of("cc", "-std=c11", "-Wall", "-Wextra", "-Wpedantic", "-Werror", "-c", source, "-o", f"{program}.o",
              *shlex.split(flags))
    output_of("cc", "-fsanitize=address,undefined", f"{program}.o", "-o", program, *libraries,
              *shlex.split(flags.replace("-lfyke", "-l:libfyke.a") if static else flags),
              f"-Wl,-rpath,{staged}/opt/fyke/lib")
    return program


@pytest.fixture(scope="module")
def example(staged):
    return build(staged, EXAMPLE)


def test_the_example_agrees_with_the_service(fyke, staged, example):
    ages = [{"age": 3 + i, "count": count} for i, count in enumerate(COUNTS)]
    z = fyke.result("/catchcurve", {"method": "chapman_robson", "min_age": 3, "ages": ages})["z"]
    due = "Z = {estimate:.3f} ({lower:.3f} to {upper:.3f})\n".format(**z)
    for program in example, build(staged, EXAMPLE, static=True):
        assert output_of(program, 3, *COUNTS) == due


def test_every_method_answers_as_the_service_does(fyke, staged):
    functions = [c_caller.function(method, fyke.answer(method.path, method.example))
                 for method in methods.every()]
    calls = "".join(f"{method}(); " for method in methods.every())
    source = staged / "every_method.c"
    source.write_text("\n".join([c_caller.PRELUDE, *functions, f"int main(void) {{ {calls}return failed; }}"]))
    done, lines = run(build(staged, source)), source.read_text().splitlines()
    assert [lines[int(number) - 1] for number in re.findall(r"line (\d+)", done.stdout)] == []
    assert (done.returncode, done.stderr) == (0, "")


def test_mistakes_are_refused(staged):
    assert "6 test(s) run" in output_of(build(staged, ROOT / "tests/library/misuse.c", "-lcmocka"))


def test_warnings_and_errors_come_in_words(example):
    assert "warning: Only 3 ages" in output_of(example, 3, 120, 61, 28)
    refused = run(example, 3, 120, -61, 28)
    assert (refused.returncode, refused.stdout) == (1, "")
    assert refused.stderr == "/ages/1/count: count must be 0 or more, not -61.\n"


def test_the_library_has_a_soname_needs_no_json_and_hides_its_insides(staged):
    library = staged / "opt/fyke/lib/libfyke.so"
    assert f"soname: [{library.resolve().name}]" in output_of("readelf", "--dynamic", library)
    assert library.resolve().name.startswith("libfyke.so.")
    assert "json" not in output_of("nm", "--dynamic", library)
    exported = output_of("nm", "--dynamic", "--defined-only", "--just-symbols", library).split()
    assert [name for name in exported if not name.startswith("fyke_")] == []


def test_the_header_serves_cpp_too(staged):
    output_of("c++", "-fsyntax-only", "-x", "c++", staged / "opt/fyke/include/fyke.h")
