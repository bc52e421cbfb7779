import subprocess
import sys

from support.daemon import ROOT, environment

CASES = ROOT.parent / "shared/conformance"


def test_every_conformance_case_passes(fyke):
    done = subprocess.run([sys.executable, CASES / "run", fyke.url], capture_output=True, text=True,
                          env=environment(FYKE_TOKEN=fyke.token))
    assert done.returncode == 0, done.stdout + done.stderr
    assert sum(line.get("method") == "POST" for line in fyke.log_lines()) >= 576
