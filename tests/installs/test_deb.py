import json

from installs.trying import run, try_the_demo
from support.daemon import ROOT


def test_the_package_runs_the_demo_in_a_clean_root(buildah, folder):
    [package] = ROOT.glob("build/fyke_*.deb")
    container = run(*buildah, "from", "--pull-never", "base")
    run(*buildah, "copy", container, package, "/tmp/fyke.deb")

    def inside(user):
        return [*buildah, "run", "--isolation", "chroot", "--user", user, container]

    run(*inside("root"), "sh", "-ec", "apt-get update; DEBIAN_FRONTEND=noninteractive apt-get install --yes "
        "/tmp/fyke.deb; useradd --create-home biologist")

    # Root's first command must leave data that the service's user can open.
    run(*inside("root"), "fyke", "token", "create", "--agency", "Ohio", "--role", "admin")
    listed = run(*inside("fyke"), "fyke", "token", "list", "--data-dir", "/var/lib/fyke")
    assert json.loads(listed)["tokens"][0]["agency"] == "Ohio"

    for user in ["root", "biologist"]:
        try_the_demo(folder, *inside(user), "fyke")

    run(*inside("root"), "sh", "-ec", "dpkg --install /tmp/fyke.deb; dpkg --purge fyke; test ! -e /usr/bin/fyke; "
        "test -e /var/lib/fyke/postgresql/PG_VERSION")
