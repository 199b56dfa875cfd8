import multiprocessing
import os
import signal
import subprocess
import sys
from itertools import count
from pathlib import Path

import pytest

from tests.reference import EXAMPLE_DATA
from zerogui.codes.design import Design
from zerogui.errors import InputError
from zerogui.lab import pool, processes
from zerogui.lab.miscorrection import find_miscorrection
from zerogui.lab.pool import Pool
from zerogui.lab.receiver import Receiver, unwatched
from zerogui.lab.simulation import Experiment, simulate
from zerogui.lab.verification import verify
from zerogui.trace.recorder import CancelledError

WEAK = Receiver(Design(6, 1))
WORKS = {
    "points": lambda report: simulate(Experiment((WEAK,), (1, 2, 3, 4), trials=90), report),
    "one point": lambda report: simulate(Experiment((WEAK,), (0.2,), True, trials=400), report),
    "verify": lambda report: verify(WEAK, "010011", 5, 900, 3, report).rows,
    "search": lambda report: find_miscorrection(
        Receiver(Design(16, 4)), EXAMPLE_DATA, 400, 1, report
    ),
}


@pytest.fixture
def use_cores(monkeypatch):
    monkeypatch.setattr(pool, "_LONG_SECONDS", 0)
    yield lambda cores: monkeypatch.setattr(pool, "cores", lambda: cores)
    assert not multiprocessing.active_children()


def fail_in_turn(item, tick):
    """The first item fails only once the second has."""
    name, flag = item
    while name == "first" and not flag.exists():
        tick()
    flag.touch()
    raise InputError(name)


def endless(item, tick):
    for _ in count():
        tick()


@pytest.mark.parametrize("name", WORKS)
def test_the_result_does_not_depend_on_the_cores(use_cores, name):
    use_cores(1)
    alone, seen = WORKS[name](unwatched), []
    use_cores(3)
    shared = WORKS[name](lambda done, _: seen.append((done, multiprocessing.active_children())))
    assert shared == alone
    fractions, children = zip(*seen, strict=True)
    assert max(map(len, children)) == 3
    assert list(fractions) == sorted(fractions)
    assert fractions[-1] <= 1


def test_short_work_starts_no_process():
    WORKS["points"](lambda *_: multiprocessing.active_children() and pytest.fail("started"))


def test_the_error_is_that_of_the_first_item_and_not_the_quickest(use_cores, tmp_path):
    use_cores(2)
    with pytest.raises(InputError, match="first"), Pool(bool) as workers:
        list(workers.map(fail_in_turn, [(name, tmp_path / "flag") for name in ("first", "second")]))


def test_cancelling_ends_the_processes(use_cores):
    def cancel(ticks):
        if ticks:
            raise CancelledError

    use_cores(2)
    with pytest.raises(CancelledError), Pool(cancel) as workers:
        list(workers.map(endless, range(5)))


def test_a_killed_worker_gives_a_message(use_cores):
    use_cores(2)
    killing = Pool(lambda ticks: ticks and multiprocessing.active_children()[0].kill())
    with pytest.raises(InputError, match="worker process was stopped"), killing as workers:
        list(workers.map(endless, range(5)))


def test_work_goes_on_where_no_process_can_start(use_cores, monkeypatch):
    def refuse():
        raise BlockingIOError

    use_cores(2)
    monkeypatch.setattr(processes, "Worker", refuse)
    with Pool(bool) as workers:
        assert list(workers.map_small(abs, [-1, 2], 1)) == [1, 2]


def test_work_goes_on_where_a_process_dies_as_it_starts(use_cores, monkeypatch):
    use_cores(2)
    monkeypatch.setattr(processes, "_serve", bool)
    with Pool(bool) as workers:
        assert list(workers.map_small(abs, [-1, 2], 1)) == [1, 2]


def test_a_students_own_modules_are_not_imported(tmp_path):
    for name in ("signal", "random", "pickle", "statistics", "numpy"):
        (tmp_path / f"{name}.py").write_text("raise SystemExit('the student’s module')", "utf-8")
    script = tmp_path / "bin" / "zerogui"  # like the installed command, it is in another folder
    script.parent.mkdir()
    script.write_text(
        "import multiprocessing\n"
        "from zerogui.lab import pool\n"
        "pool.cores = lambda: 2\n"
        "with pool.Pool(bool, 100) as workers:\n"
        "    print(*workers.map_small(abs, [-1], 1), len(multiprocessing.active_children()))\n"
    )
    env = os.environ | {"PYTHONPATH": str(Path(pool.__file__).parents[2])}
    done = subprocess.check_output([sys.executable, script], cwd=tmp_path, env=env)
    assert done.split() == [b"1", b"2"]


def test_one_core_needs_no_multiprocessing():
    script = "import sys, zerogui.lab.simulation; sys.exit('multiprocessing' in sys.modules)"
    subprocess.run([sys.executable, "-c", script], check=True)


def test_a_callers_script_is_not_run_again(tmp_path):
    script = tmp_path / "no guard.py"
    script.write_text(
        "from zerogui.lab import pool\n"
        "print('once', flush=True)\n"
        "pool.cores = lambda: 2\n"
        "with pool.Pool(bool, 100) as workers: print(*workers.map_small(abs, [-1, -2], 1))\n"
    )
    assert subprocess.check_output([sys.executable, script]).split() == [b"once", b"1", b"2"]


@pytest.mark.skipif(sys.platform == "win32", reason="signals of POSIX")
@pytest.mark.parametrize("ending", ["Ctrl+C", "kill"])
def test_no_worker_outlives_the_command(ending):
    script = (
        "from zerogui.lab import pool; pool.cores = lambda: 2\n"
        "from multiprocessing import connection as c\n"
        "wait = c.wait; c.wait = lambda *a: print(flush=True) or wait(*a)\n"
        "import runpy; runpy.run_module('zerogui', run_name='__main__')"
    )
    line = ["simulate", "-k", "64", "-t", "4", "--trials", "10000000"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script, *line], process_group=0, **pipes) as child:
        child.stdout.readline()
        if ending == "kill":
            child.kill()
        else:
            os.killpg(child.pid, signal.SIGINT)
        _, errors = child.communicate(timeout=60)  # the workers hold these pipes while they live
    assert (child.returncode, errors) == (
        -(signal.SIGKILL if ending == "kill" else signal.SIGINT),
        b"",
    )
