import os
import platform
import shutil
import subprocess

import pytest

from installs.trying import run
from support.postgres import open_folder


@pytest.fixture
def folder():
    """One that any user may enter, outside the checkout."""
    made = open_folder()
    made.chmod(0o755)
    yield made
    shutil.rmtree(made)


@pytest.fixture(scope="session")
def buildah(tmp_path_factory):
    """The start of a buildah command, whose own store has the image "base": this machine's release of Debian,
    bootstrapped from its packages. No engine or image registry is needed."""
    system = platform.freedesktop_os_release()
    assert os.geteuid() == 0 and system["ID"] == "debian", "This needs root, on Debian."
    store = tmp_path_factory.mktemp("images")
    command = ["buildah", "--storage-driver", "vfs", "--root", store / "root", "--runroot", store / "run"]
    # As in Debian's own images, installing a package starts no service.
    run("mmdebstrap", "--quiet", "--variant=minbase", system["VERSION_CODENAME"], store / "base.tar",
        "--customize-hook=printf '#!/bin/sh\\nexit 101\\n' | install /dev/stdin \"$1/usr/sbin/policy-rc.d\"")
    container = run(*command, "from", "scratch")
    run(*command, "add", container, store / "base.tar", "/")
    run(*command, "config", "--env", "PATH=/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin", container)
    # Where npm is reached through a proxy with a certificate of its own.
    if certificates := os.environ.get("NODE_EXTRA_CA_CERTS"):
        run(*command, "copy", container, os.path.realpath(certificates), "/etc/npm-ca.pem")
        run(*command, "config", "--env", "NODE_EXTRA_CA_CERTS=/etc/npm-ca.pem", container)
    run(*command, "commit", "--rm", container, "base")
    yield command
    subprocess.run([*command, "rm", "--all"], capture_output=True)
    shutil.rmtree(store)
