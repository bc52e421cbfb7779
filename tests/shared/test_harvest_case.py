import subprocess
import sys

from support.daemon import ROOT, environment

SHARED = ROOT.parent / "shared"


def test_three_agencies_harvest_has_its_known_figures(fyke):
    done = subprocess.run([sys.executable, SHARED / "conformance/run", fyke.url,
                           SHARED / "cases/methods/harvest-at-age.json"],
                          capture_output=True, text=True, env=environment(FYKE_TOKEN=fyke.token))
    assert done.returncode == 0, done.stdout + done.stderr
