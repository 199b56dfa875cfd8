import threading

import pytest

from zerogui.errors import InputError


def test_newer_work_supersedes_older(qtbot, bench):
    job, gate, done = bench.workers.job(), threading.Event(), []
    for number in range(3):
        job.start(lambda _, number=number: gate.wait(30) and number, done.append)
    gate.set()
    qtbot.waitUntil(lambda: not job.busy)
    assert done == [2]


def test_newer_work_starts_even_if_the_older_ends_between_two_looks(qtbot, bench):
    job, done = bench.workers.job(), []
    gate = threading.Event()
    job.start(lambda _: gate.wait(30), done.append)
    gate.set()
    job.running.join()
    looks = iter([True])
    job.running.is_alive = lambda: next(looks, False)
    job.start(lambda _: "newer", done.append)
    qtbot.waitUntil(lambda: done == ["newer"])


def test_a_refusal_comes_back_as_its_message(qtbot, bench):
    def refuse(_):
        raise InputError("No.")

    job = bench.workers.job()
    with qtbot.waitSignal(job.refused) as refusal:
        job.start(refuse, pytest.fail)
    assert refusal.args == ["No."]
