"""The linter's check of includes, on small trees that break its rules."""
import subprocess

import pytest

from support.daemon import ROOT

SOUND = {"server/a.c": "api/b.h", "api/b.c": "api/b.h", "api/b.h": "api/c.h", "api/c.c": "core/d.h"}


@pytest.mark.parametrize("more, complaint", [
    ({}, ""),
    ({"core/d.c": "api/e.h"}, "core/d includes api/e"),
    ({"api/e.c": "server/f.h"}, "api/e includes server/f"),
    ({"core/d.c": "core/../api/e.h"}, "core/d includes core/../api/e"),
    ({"api/c.h": "api/e.h", "api/e.c": "api/b.h"}, "api/e → api/b → api/c → api/e")])
def test_wrong_ways_and_circles_are_found(tmp_path, more, complaint):
    for name, included in {**SOUND, **more}.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(f'#include "{included}"\n')
    done = subprocess.run([ROOT / "tools/check_includes.py", tmp_path], capture_output=True, encoding="utf-8")
    assert done.returncode == bool(complaint) and complaint in done.stdout
