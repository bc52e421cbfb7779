import json
from urllib.parse import urlsplit

from installs.trying import run, try_the_demo
from support.daemon import ROOT, Daemon


def test_the_image_runs_the_demo_with_no_root_and_no_compiler(buildah, folder):
    run(*buildah, "bud", "--isolation", "chroot", "--pull-never", "--format", "docker", "--build-arg", "BASE=base",
        "--tag", "fyke", ROOT)
    config = json.loads(run(*buildah, "inspect", "--type", "image", "fyke"))["Docker"]["config"]
    inside = [*buildah, "run", "--isolation", "chroot", run(*buildah, "from", "--pull-never", "fyke")]
    assert run(*inside, "sh", "-c", "id -u; command -v cc npm || true") == "10001"
    try_the_demo(folder, *inside, *config["Entrypoint"])
    with Daemon("--no-store") as daemon:
        run(*inside, "env", f"FYKE_LISTEN={urlsplit(daemon.url).netloc}", *config["Healthcheck"]["Test"][1:])
