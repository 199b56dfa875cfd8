import gc
import sys
import threading
import weakref
from types import SimpleNamespace

import pytest

from zerogui.errors import InputError
from zerogui.ui.jobs import Workers


def test_newer_work_supersedes_older(qtbot, bench):
    job, gate, done = bench.workers.job(), threading.Event(), []
    for number in range(3):
        job.start(lambda _, number=number: gate.wait(30) and number, done.append)
    gate.set()
    qtbot.waitUntil(lambda: not job.busy)
    assert done == [2]


def test_queued_work_is_all_done_in_order(bench):
    job, done = bench.workers.job(), []
    for number in range(3):
        job.enqueue(lambda _, number=number: number, done.append)
    job.finish()
    assert (done, job.busy) == ([0, 1, 2], False)


def test_quick_work_is_delivered_once_and_with_no_busy_mark(qtbot, bench):
    job, seen = bench.workers.job(), []
    job.busy_changed.connect(seen.append)
    job.start(lambda _: "quick", seen.append, wait=30)
    assert seen == ["quick"]
    later = bench.workers.job()  # its result comes by the event loop, behind any second delivery
    with qtbot.waitCallback() as done:
        later.start(bool, done)
    assert seen == ["quick"]


@pytest.mark.parametrize(
    ("seconds", "pause", "waited"),
    [(5, 0.03, True), (25, 0.03, False), (25, 1, True), (60, 1, False)],
)
def test_a_held_key_waits_only_for_quick_work(monkeypatch, bench, seconds, pause, waited):
    clock = SimpleNamespace(now=100.0)
    monkeypatch.setattr("zerogui.ui.jobs.time", SimpleNamespace(monotonic=lambda: clock.now))
    job, seen = bench.workers.job(), []

    def work(_):
        clock.now += seconds

    job.start(work, seen.append)
    job.finish()
    clock.now = 100 + pause  # the work and the wait are stretched a thousandfold, but not this
    job.start(lambda _: "next", seen.append, wait=30)
    assert ("next" in seen) == waited
    job.finish()


def test_progress_arrives_and_cancelling_stops_the_work(qtbot, bench):
    def endless(progress):
        while True:
            progress.report(0.5, "half")

    job = bench.workers.job()
    with qtbot.waitSignal(job.progressed) as report:
        job.start(endless, pytest.fail)
    job.cancel()
    assert (report.args, job.busy) == ([0.5, "half"], False)
    job.finish()


def test_a_result_is_freed_without_the_collector(qtbot, bench):
    job, results = bench.workers.job(), []
    job.start(lambda _: threading.Event(), lambda result: results.append(weakref.ref(result)))
    qtbot.waitUntil(lambda: bool(results) and results[0]() is None)


def test_two_windows_with_overlapping_work_leave_python_as_it_was(qtbot):
    before = gc.isenabled(), sys.getswitchinterval(), gc.get_freeze_count()
    windows, gates = (Workers(), Workers()), (threading.Event(), threading.Event())
    jobs = [workers.job() for workers in windows]
    for job, gate in zip(jobs, gates, strict=True):
        job.start(lambda _, gate=gate: gate.wait(30), bool)
    for job, gate in zip(jobs, gates, strict=True):
        assert not gc.isenabled()
        gate.set()
        job.finish()
    assert (gc.isenabled(), sys.getswitchinterval(), gc.get_freeze_count()) == before


def test_a_refusal_comes_back_as_its_message(qtbot, bench):
    def refuse(_):
        raise InputError("No.")

    job = bench.workers.job()
    with qtbot.waitSignal(job.refused) as refusal:
        job.start(refuse, pytest.fail)
    assert refusal.args == ["No."]
