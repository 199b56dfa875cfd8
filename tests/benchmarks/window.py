"""The window, timed from a real event to the end of the repaint that it causes."""

import gc
import os
import random
import statistics
import tempfile
import time
from contextlib import contextmanager
from functools import partial
from itertools import cycle, pairwise
from pathlib import Path

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.benchmarks.measure import (
    Figure,
    compile_source,
    in_new_process,
    medians,
    megabytes,
    within,
)
from tests.reference import random_bits
from tests.ui import hands
from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.lab.random_errors import random_damage
from zerogui.scenario.scenario import Scenario
from zerogui.ui.shell.pages import PAGES
from zerogui.ui.shell.window import Window
from zerogui.ui.threads import Threads

# Both programs leave as soon as a plot has been painted.
UNTIL_PAINTED = """
import os, pyqtgraph
from PySide6.QtCore import QTimer
paint = pyqtgraph.GraphicsView.paintEvent
def painted(*arguments):
    paint(*arguments)
    QTimer.singleShot(0, lambda: os._exit(0))
pyqtgraph.GraphicsView.paintEvent = painted
"""
BARE = """
application = pyqtgraph.mkQApp()
plot = pyqtgraph.PlotWidget()
plot.plot([1, 3, 2])
plot.resize(1366, 768)
plot.show()
application.exec()
"""
# zerogui loads Qt itself, part of the way through its start. Only then may the clock be stopped.
OURS = f"""
import zerogui.cli
from zerogui.ui import preflight
check = preflight.check_display
preflight.check_display = lambda: (check(), exec({UNTIL_PAINTED!r}, {{}}))
zerogui.cli.main([])
"""
ALONE = """
import sys
from tests.benchmarks import window
print(*getattr(window, sys.argv[1])(*sys.argv[2:]))
"""


@contextmanager
def showing(k, t, base="auto"):
    """A window with t − 1 errors, standing in the outermost Algorithm 1."""
    application = QApplication.instance() or QApplication([])
    application.setStyle("Fusion")
    design, rng = Design(k, t, base), random.Random(k)
    data = random_bits(k, rng)
    damage = random_damage(code_for(design).encode(data), t - 1, rng)
    with tempfile.TemporaryDirectory() as folder:
        window = Window(Path(folder))
        window.files.may_leave = lambda: True
        Threads.shared().freeze_libraries()  # as the program does
        window.resize(1366, 768)
        window.show()
        QTest.qWaitForWindowExposed(window)
        window.bench.document.open(Scenario(design, data, damage, step=f"t{t}/S4.2/S3.2.divide"))
        hands.settle(window)
        yield window
        window.close()


def actions(window):
    """Each undoes itself on its second call, so that it can be repeated."""
    page, strip = window.decode, window.decode.word.strip
    strip.scroll_to(0)
    edits = cycle([Qt.Key.Key_0, Qt.Key.Key_Backspace])
    steps = cycle([Qt.Key.Key_Right, Qt.Key.Key_Left])
    scrolls, middle = cycle([-1, 1]), strip.rect().center()

    def finished(act):
        def work():
            act()
            hands.settle(window)

        return work

    acts = {
        "edit": lambda: QTest.keyClick(strip, next(edits)),
        "step": lambda: QTest.keyClick(page, next(steps)),
        "scroll": lambda: hands.scroll(strip, middle, next(scrolls)),
        "repaint": window.update,
    }
    return {name: finished(act) for name, act in acts.items()}


def start():
    compile_source()
    with tempfile.TemporaryDirectory() as folder:
        os.environ["ZEROGUI_SETTINGS"] = folder
        starts = (partial(in_new_process, script) for script in (OURS, UNTIL_PAINTED + BARE))
        times = medians(*starts, rounds=11)
    yield within("Start / a bare window with one pyqtgraph plot", *times, 1.5)


def responses():
    with showing(64, 4) as first, showing(4096, 16) as second, showing(65536, 8) as third:
        small, middling, large = map(actions, (first, second, third))
        for name in ("edit", "step"):
            times = medians(small[name], small["repaint"], rounds=61)
            yield within(f"One {name}, k = 64, t = 4 / repainting the window unchanged", *times, 2)
        times = medians(middling["edit"], small["edit"], rounds=61)
        yield within("One edit, k = 4096, t = 16 / at k = 64, t = 4", *times, 4)
        for name in ("step", "scroll"):
            times = medians(large[name], small[name], rounds=61)
            yield within(f"One {name}, k = 65,536, t = 8 / at k = 64, t = 4", *times, 4)


def memory_over_edits():
    with showing(65536, 8) as window:
        edit, sizes = actions(window)["edit"], []
        for count in (300, 500):  # the first edits fill the undo history
            for _ in range(count):
                edit()
            gc.collect()
            sizes.append(megabytes("VmRSS"))
        return megabytes("VmHWM"), sizes[1] - sizes[0]


def gaps_while_spinning():
    """k is held from 16 to 256, then t to 256, at 30 presses a second; galois is not yet loaded."""
    with showing(16, 2) as window:
        design, ticks, loop = window.decode.design, [], QEventLoop()
        hands.choose(design.base, "auto")
        presses = [design.t] * 254 + [design.k] * 240

        def press():
            if presses:
                QTest.keyClick(presses.pop(), Qt.Key.Key_Up)
            elif not window.bench.workers.busy:
                loop.quit()

        timers = [QTimer(interval=33, timeout=press)]
        timers += [QTimer(interval=10, timeout=lambda: ticks.append(time.perf_counter()))]
        for timer in timers:
            timer.setTimerType(Qt.TimerType.PreciseTimer)
            timer.start()
        loop.exec()
        assert (window.bench.document.run.plan.k, window.bench.document.run.plan.t) == (256, 256)
        gaps = [1000 * (later - earlier) for earlier, later in pairwise(ticks)]
        return max(gaps), statistics.quantiles(gaps, n=100)[-1]


def first_showing():
    """Each page in a new process. The row is that of the slowest."""
    script = Path(__file__).with_name("first_showing.py").read_text(encoding="utf-8")

    def gap(name):
        with tempfile.TemporaryDirectory() as folder:
            return in_new_process(script, name, folder)[0]

    compile_source()
    longest, name = max((statistics.median(map(gap, [name] * 3)), name) for name in PAGES)
    yield Figure("The same at the first showing of a page", f"on {name}", longest, 100, " ms")


def memory():
    peak, growth = in_new_process(ALONE, "memory_over_edits")
    yield Figure("Peak memory of the window, k = 65,536, t = 8", "", peak, 500, " MB")
    yield Figure("Its growth over 500 edits", "", growth, 2, " MB")


def spinning():
    longest, usual = in_new_process(ALONE, "gaps_while_spinning")
    work = "Longest gap of a 10 ms timer while k and t spin to 256"
    yield Figure(work, f"99% under {usual:.0f} ms", longest, 100, " ms")


GROUPS = (start, responses, memory, spinning, first_showing)
