"""Real stocks, with the figures of SAM and of the same models in TMB."""

import subprocess
import sys

import pytest

from support.daemon import ROOT, environment

SHARED = ROOT.parent / "shared"
STOCKS = sorted((SHARED / "cases/catch-at-age").glob("*.json"))


def test_the_stocks_are_there():
    assert len(STOCKS) >= 11


@pytest.mark.parametrize("stock", STOCKS, ids=lambda path: path.stem)
def test_the_stock_has_its_known_figures(fyke, stock):
    done = subprocess.run([sys.executable, SHARED / "conformance/run", fyke.url, stock], capture_output=True,
                          text=True, env=environment(FYKE_TOKEN=fyke.token))
    assert done.returncode == 0, done.stdout + done.stderr
