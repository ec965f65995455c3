"""Follows each page of the manual as a reader would, in a folder with the samples and their catalog.

The commands in `sh` blocks are run in order. A `text` block right below one must be part of what they print, with
`...` for what is left out. A block after the words "Save this as `NAME`" is saved under that name.
"""

import os
import re
import shlex
import shutil
from pathlib import Path

import pytest

from drivecat.cli import COMMANDS, make_parser

ROOT = Path(__file__).parent.parent
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), ROOT / "examples/README.md"])
BLOCK = re.compile(r"(?ms)^```(\w*)\n(.*?)^```")

# What the pages suppose the reader to have.
READERS_FILES = {
    "acme.pdf": "tests/data/first-release/acme.pdf",
    "machines/gantry.toml": "examples/rack-gantry.toml",
}
# These install, test or measure the project, which test_install.py and the workflow do.
SET_UP = ("git", "pip", "pipx", "python", "source", "sudo", "uv")


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def has_commands(page):
    return any(re.search(r"(?m)^drivecat ", content) for _, content in BLOCK.findall(page.read_text("utf-8")))


def squeezed(text):
    return " ".join(text.split())


class Reader:
    def __init__(self, cli, catalog, monkeypatch):
        self.cli, self.catalog, self.monkeypatch = cli, catalog, monkeypatch

    def enter(self, folder):
        """A copy of the built catalog spares each page a cold build."""
        self.monkeypatch.chdir(folder)
        shutil.copy(self.catalog, "catalog.duckdb")

    def unpack_samples(self, folder):
        self.enter(folder)
        assert self.cli("init", ".").status == 0
        for name, source in READERS_FILES.items():
            self.save(name, (ROOT / source).read_bytes())

    def save(self, name, content):
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_bytes(content)

    def type(self, line):
        """What the line prints."""
        match shlex.split(line, comments=True):
            case ["drivecat", "serve", *options]:  # it would run until it is stopped
                make_parser(["serve"]).parse_args(["serve", *options])
            case ["drivecat", *words, ">", name]:
                self.save(name, self.drivecat(words).out.encode())
            case ["drivecat", *words]:
                run = self.drivecat(words)
                return run.out + run.err
            case ["cd", folder] if os.path.isdir(folder):
                self.enter(folder)
            case ["cp", source, target]:
                shutil.copy(source, target)
            case ["mkdir", folder]:
                os.makedirs(folder, exist_ok=True)
            case [program, *_]:
                assert program in (*SET_UP, "cd"), f"no test runs `{line}`"
        return ""

    def drivecat(self, words):
        run = self.cli(*words)
        assert run.status in (0, 1) and run.out + run.err, f"drivecat {shlex.join(words)}: {run.err}"
        return run


@pytest.mark.parametrize("page", [page for page in PAGES if has_commands(page)], ids=name_of)
def test_the_commands_of_a_page_run_and_print_what_it_shows(page, cli, catalog, tmp_path, monkeypatch):
    monkeypatch.delenv("DRIVECAT_CATALOG", raising=False)
    reader, text = Reader(cli, catalog, monkeypatch), page.read_text("utf-8")
    reader.unpack_samples(tmp_path)
    printed, end = "", 0
    for block in BLOCK.finditer(text):
        (language, content), prose, end = block.groups(), text[end : block.start()], block.end()
        if named := re.search(r"Save\sthis\sas\s`([^`]+)`", prose):
            reader.save(named[1], content.encode())
        elif language == "text" and not prose.strip():
            for shown in re.split(r"\n|\.\.\.", content):
                assert squeezed(shown) in squeezed(printed)
        elif language in ("sh", ""):
            lines = content.replace("\\\n", "").splitlines()
            printed = "".join(reader.type(line) for line in lines if language or line.startswith("drivecat "))


def test_commands_in_running_text_have_the_flags_that_they_name(cli):
    helps = {command: cli(command, "--help").out for command in COMMANDS}
    mentions = [
        (page, found) for page in PAGES for found in re.findall(r"`drivecat ([a-z][^`]*)`", page.read_text("utf-8"))
    ]
    assert mentions
    for page, mention in mentions:
        command, *words = mention.split()
        assert command in helps, f"{name_of(page)}: {mention}"
        assert all(word in helps[command] for word in words if word.startswith("--")), f"{name_of(page)}: {mention}"


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.+)", BLOCK.sub("", page.read_text("utf-8")))
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def test_links_lead_to_a_file_and_a_heading():
    broken = []
    for page in PAGES:
        for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", BLOCK.sub("", page.read_text("utf-8"))):
            target = page.parent / name if name else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{name_of(page)}: {name}#{anchor}")
    assert broken == []
