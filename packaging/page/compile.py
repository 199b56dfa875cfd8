"""Compiles what the live page imports, so that no browser has to. It runs inside Pyodide.

It reads `packages` in the mounted folder, and writes `compiled` and `python_stdlib.zip` there.
"""

import runpy
import sys
from pathlib import Path

WORK = Path("/mounted")
PACKAGES = WORK / "packages"


def modules_in_use() -> set[str]:
    """The files of the modules in use, once the page has shown every stop of the course."""
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(PACKAGES))
    page, screen = runpy.run_path(str(WORK / "start.py"))["page"], {"width": 390, "height": 700}
    page.answer({"do": "start", **screen})
    for path in sorted(PACKAGES.glob("zerogui/resources/lessons/*.lesson")):
        page.answer({"do": "start_lesson", "with": [path.stem], **screen})
        while page.host.session.player.lesson and not page.host.problem:
            page.answer(
                {"do": "go_to_stop", "with": [page.host.session.player.index + 1], **screen}
            )
        if page.host.problem:
            sys.exit(page.host.problem)
    return {getattr(module, "__file__", None) or "" for module in list(sys.modules.values())}


def bytecode(source: bytes, name: str) -> bytes:
    """A .pyc file that needs no source beside it. The standard library loses its docstrings."""
    import importlib.util
    import marshal

    level = 0 if name.startswith(("pyodide", "_pyodide", "numpy", "zerogui")) else 2
    code = compile(source, name, "exec", dont_inherit=True, optimize=level)
    return importlib.util.MAGIC_NUMBER + b"\x01" + bytes(11) + marshal.dumps(code)


def compile_packages(loaded: set[str]) -> None:
    """What is not in use stays as source, or is left out if it is a library."""
    for path in PACKAGES.rglob("*"):
        if not path.is_file() or (path.suffix == ".so" and str(path) not in loaded):
            continue
        name, content = path.relative_to(PACKAGES), path.read_bytes()
        if path.suffix == ".py" and str(path) in loaded:
            name, content = name.with_suffix(".pyc"), bytecode(content, str(name))
        target = WORK / "compiled" / name
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_bytes(content)


def compile_library(loaded: set[str]) -> None:
    """The zip is not compressed, because the whole page is."""
    import zipfile

    library = next(folder for folder in sys.path if folder.endswith(".zip"))
    with zipfile.ZipFile(library) as old, zipfile.ZipFile(WORK / "python_stdlib.zip", "w") as new:
        for name in old.namelist():
            if f"{library}/{name}" in loaded:
                new.writestr(zipfile.ZipInfo(f"{name}c"), bytecode(old.read(name), name))
            else:
                new.writestr(zipfile.ZipInfo(name), old.read(name))


if __name__ == "__main__":
    files = modules_in_use()
    compile_packages(files)
    compile_library(files)
