import os
import shutil

from installs.trying import run, try_the_demo
from support.daemon import ROOT


def test_make_install_from_a_clone_runs_the_demo_once_the_clone_is_gone(folder):
    """Of the last commit, so not of changes that are only in the working tree."""
    clone, prefix, home = folder / "clone", folder / "prefix", folder / "home"
    run("git", "clone", "--quiet", ROOT.as_uri(), clone)
    run("env", "--unset=MAKEFLAGS", "--unset=MAKELEVEL", "make", "install", f"PREFIX={prefix}", cwd=clone)
    shutil.rmtree(clone)
    assert "backup" in (prefix / "share/man/man1/fyke.1").read_text()
    assert f"ExecStart={prefix}/bin/fyke " in (prefix / "lib/systemd/system/fyke@.service").read_text()
    assert (prefix / "lib/libfyke.so").exists()

    home.mkdir()
    fyke = ["env", f"HOME={home}", prefix / "bin/fyke"]
    if os.geteuid() == 0:
        try_the_demo(folder, "env", f"FYKE_DATA_DIR={folder}/of-root", *fyke)
        shutil.chown(home, "nobody")
        fyke = ["setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups", *fyke]
    try_the_demo(folder, *fyke)

    run("make", "uninstall", f"PREFIX={prefix}", cwd=ROOT)
    assert [path for path in prefix.rglob("*") if not path.is_dir()] == []
