"""Makes the live page: zerogui, NumPy and Pyodide in one HTML file.

Run it as a module, in an environment that has zerogui, after `environment.prepare_node()`.
"""

import base64
import gzip
import json
import shutil
import sys
import zipfile
from pathlib import Path

from environment import NODE_PROJECT, ROOT, node_tool, run

from release.notices import page_notices
from release.project import DIST, VERSION, WORK, limit_size
from zerogui.algebra import definitions
from zerogui.algebra.orders import prime_power
from zerogui.export.web.live import LivePage, runtime

PAGE = DIST / f"zerogui-{VERSION}.html"
PYODIDE = NODE_PROJECT / "node_modules" / "pyodide"
PYODIDE_FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "pyodide-lock.json")

_WORK = WORK / "page"
_PLATFORM = ("--platform", "pyemscripten_2026_0_wasm32", "--python-version", "3.14")
_SITE = "/lib/python3.14/site-packages"
_LARGEST_FIELD = 1 << 13  # far above what the page's limit on k needs
_NUMPY_UNUSED = {"tests", "f2py", "testing", "random", "fft", "_pyinstaller", "polynomial"}


def build() -> None:
    shutil.rmtree(_WORK, ignore_errors=True)
    packages = _WORK / "packages"
    wheel = _add_numpy(packages)
    _add_zerogui(packages)
    for name in ("compile.py", "start.py"):
        shutil.copy(NODE_PROJECT / name, _WORK)
    run(node_tool("node"), NODE_PROJECT / "compile.js", folder=_WORK)

    files = {name: PYODIDE / name for name in PYODIDE_FILES}
    files |= {name: _WORK / name for name in ("python_stdlib.zip", "start.py")}
    compiled = _WORK / "compiled"
    for path in sorted(filter(Path.is_file, compiled.rglob("*"))):
        files[f"{_SITE}/{path.relative_to(compiled).as_posix()}"] = path
    python = packed({name: path.read_bytes() for name, path in files.items()})
    DIST.mkdir(exist_ok=True)
    page = LivePage(_WORK).copy() + runtime(python, page_notices(PYODIDE, wheel))
    PAGE.write_bytes(page.encode())
    limit_size(PAGE, 15)


def packed(files: dict[str, bytes]) -> str:
    """As resources/page/python.js unpacks them."""
    index = json.dumps([[name, len(content)] for name, content in files.items()])
    joined = b"".join([index.encode(), b"\n", *files.values()])
    return base64.b64encode(gzip.compress(joined, mtime=0)).decode()


def _add_numpy(packages: Path) -> Path:
    """Returns the wheel, whose hash pip has checked."""
    pip = (sys.executable, "-m", "pip", "download", "-q", "--disable-pip-version-check")
    pinned = ("--require-hashes", "-r", NODE_PROJECT / "numpy.txt")
    run(*pip, *pinned, "--only-binary", ":all:", *_PLATFORM, "-d", _WORK)
    (path,) = _WORK.glob("numpy-*.whl")
    with zipfile.ZipFile(path) as wheel:
        for name in wheel.namelist():
            if name.endswith((".py", ".so")) and _NUMPY_UNUSED.isdisjoint(name.split("/")):
                wheel.extract(name, packages)
    return path


def _add_zerogui(packages: Path) -> None:
    ours, unused = packages / "zerogui", shutil.ignore_patterns("ui", "cli", "__pycache__", "*.otf")
    shutil.copytree(ROOT / "zerogui", ours, ignore=unused)
    shutil.copytree(ROOT / "resources", ours / "resources", ignore=unused)
    shutil.copy(NODE_PROJECT / "definitions.py", ours / "algebra")
    fields = {
        order: definitions.conway_coefficients(p, m) if m > 1 else [definitions.primitive_root(p)]
        for order in range(2, _LARGEST_FIELD + 1)
        if (factors := prime_power(order))
        for p, m in [factors]
    }
    (ours / "resources" / "fields.json").write_text(json.dumps(fields), encoding="utf-8")


if __name__ == "__main__":
    build()
