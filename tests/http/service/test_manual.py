"""The manual and the man page say what the program does."""
import re
import subprocess

from support.daemon import PROGRAM, ROOT, command

OPERATING = (ROOT / "docs/operating.md").read_text()


def settings():
    listed = command("--help").stdout.split("Flags and environment:")[1]
    found = re.findall(r"^  (?:(--[a-z-]+).*, or )?([A-Z_]+)\n.*?(?: \((\S+)\))?\.$", listed, re.MULTILINE)
    assert len(found) == listed.count("\n      ")
    return found


def test_the_manual_has_every_setting_with_its_default_and_no_other():
    documented = re.findall(r"^\| (?:`(--[a-z-]+)` )?\| `([A-Z_]+)` \| (?:`(\S+)`)?", OPERATING, re.MULTILINE)
    assert sorted(documented) == sorted(settings())


def test_the_manual_has_every_metric(store):
    for name in re.findall(r"# TYPE (\w+)", store.get("/metrics").body.decode()):
        assert f"`{name}`" in OPERATING


def test_the_man_page_has_every_command_and_setting():
    page = subprocess.run([ROOT / "tools/write-man-page", PROGRAM], capture_output=True, text=True, check=True).stdout
    terms = "\n".join(re.findall(r"^\.TP\n(.*)", page.replace("\\-", "-"), re.MULTILINE))
    commands = re.findall(r"^  (fyke [a-z]+)", command("--help").stdout, re.MULTILINE)
    for name in commands + [word for flag, variable, _ in settings() for word in (flag, variable)]:
        assert name in terms
