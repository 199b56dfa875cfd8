"""The .deb: the bundle, and the files that introduce it to a desktop."""

import datetime
import shutil
import subprocess
import tempfile
from pathlib import Path
from string import Template

from environment import ROOT, run

from release import elf
from release.notices import NOTICES
from release.project import DIST, ICON, IDENTIFIER, VERSION, WORK, limit_size

_MOST_MEGABYTES = 120
_SOURCES = ROOT / "packaging" / "linux"


def package(bundle: Path) -> None:
    tree = WORK / "deb"
    from_apt = shutil.ignore_patterns("libxcb-*")
    shutil.copytree(bundle, tree / "usr/lib/zerogui", symlinks=True, ignore=from_apt)
    _place(tree / "usr/bin/zerogui").symlink_to("../lib/zerogui/zerogui")
    shutil.copy(bundle / NOTICES, _place(tree / "usr/share/doc/zerogui/copyright"))
    add_desktop_files(tree / "usr/share")
    validate_desktop_files(tree / "usr/share")

    (tree / "DEBIAN").mkdir()  # by which dpkg-shlibdeps tells our libraries from the system's
    architecture = _output("dpkg", "--print-architecture")
    _fill(
        "control",
        tree / "DEBIAN/control",
        architecture=architecture,
        kibibytes=_output("du", "-sk", tree).split()[0],
        libraries=_libraries_needed(tree / "usr/lib/zerogui"),
    )
    run("chmod", "-R", "u=rwX,go=rX", tree)  # whatever the builder's umask
    deb = DIST / f"zerogui_{VERSION}_{architecture}.deb"
    run("dpkg-deb", "--root-owner-group", "-Zxz", "--build", tree, deb)
    limit_size(deb, _MOST_MEGABYTES)


def add_desktop_files(share: Path) -> None:
    shutil.copy(ICON, _place(share / "icons/hicolor/scalable/apps/zerogui.svg"))
    _fill("zerogui.desktop", share / "applications/zerogui.desktop")
    _fill("mime.xml", share / "mime/packages/zerogui.xml")
    _fill(
        "metainfo.xml",
        share / f"metainfo/{IDENTIFIER}.metainfo.xml",
        identifier=IDENTIFIER,
        date=datetime.date.today().isoformat(),
    )


def validate_desktop_files(share: Path) -> None:
    run("desktop-file-validate", *share.glob("applications/*"))
    run("appstreamcli", "validate-tree", "--no-net", share.parent.parent)


def _libraries_needed(folder: Path) -> str:
    """The packages that hold what the binaries link to. A library that is nowhere is an error."""
    with tempfile.TemporaryDirectory() as scratch:
        _place(Path(scratch, "debian/control")).touch()  # dpkg-shlibdeps insists on one
        options = ("-O", "--warnings=0", f"-l{folder / '_internal'}")
        answer = _output("dpkg-shlibdeps", *options, *elf.binaries(folder), folder=Path(scratch))
    return answer.removeprefix("shlibs:Depends=")


def _fill(template: str, path: Path, **values: str) -> None:
    text = Template((_SOURCES / template).read_text(encoding="utf-8"))
    _place(path).write_text(text.substitute(values, version=VERSION), encoding="utf-8")


def _place(path: Path) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    return path


def _output(*command: str | Path, folder: Path = ROOT) -> str:
    return subprocess.check_output(command, cwd=folder, encoding="utf-8").strip()
