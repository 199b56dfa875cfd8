"""Try the live page in dist/ in Chromium, Firefox and WebKitGTK. Arguments go to pytest."""

import os
import shutil
import sys

import environment
from release.project import built

BROWSERS = ("chromium", "chromium-driver", "firefox-esr", "webkit2gtk-driver", "xvfb")
GECKODRIVER = environment.VENV / "geckodriver"


def provide_geckodriver() -> None:
    """Debian does not have Firefox's driver, and conda-forge does."""
    os.environ["PATH"] += f"{os.pathsep}{GECKODRIVER / 'bin'}"
    if not shutil.which("geckodriver") and shutil.which("micromamba"):
        where = ("--prefix", GECKODRIVER, "--channel", "conda-forge")
        environment.run("micromamba", "create", "--yes", "--quiet", *where, "geckodriver")


if __name__ == "__main__":
    built("zerogui-*.html")
    environment.prepare("test", BROWSERS)
    provide_geckodriver()
    environment.run(environment.PYTHON, "-m", "pytest", "tests/live_page", *sys.argv[1:])
