"""Shares long work among worker processes, one for each core.

Results and errors come in the order of the items, so no output depends on the number of cores.
`concurrent.futures` cannot do this job: it can neither stop a running item nor report its progress.
"""

import os
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial
from itertools import chain, islice
from typing import TYPE_CHECKING, Self, TypeAlias, TypeVar

if TYPE_CHECKING:  # a browser has no multiprocessing, so that is imported on first need
    from zerogui.lab.processes import Worker, WorkerReply

Tick: TypeAlias = Callable[[], None]  # the work calls it for each word that it tries
_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
_LONG_SECONDS = 1.0  # shorter work would gain less than it costs to start the processes
_BATCH_SECONDS = 0.05
_WAIT_SECONDS = 0.05
_MOST_WORKERS = 60  # Windows cannot wait for many more at once


def cores() -> int:
    """How many processes can work at the same time."""
    if sys.platform == "emscripten":
        return 1
    from multiprocessing import current_process

    if current_process().daemon:
        return 1  # such a process may have no children
    if sys.platform == "linux":
        return min(len(os.sched_getaffinity(0)), _MOST_WORKERS)
    return min(os.cpu_count() or 1, _MOST_WORKERS)


class Pool:
    """Work stays in this process until it is expected to be long, or has been long.

    `watch` is called often, with the number of ticks so far, and may raise to cancel the work.
    The processes end with the `with` block. A `map` that is left early must be the last.
    """

    def __init__(self, watch: Callable[[int], object], expected_seconds: float = 0.0) -> None:
        self._watch, self._ticks = watch, 0
        self._long_from = time.monotonic() + _LONG_SECONDS
        self._workers: list[Worker] = []
        self._started = False
        self._expected_long = expected_seconds >= _LONG_SECONDS

    def __enter__(self) -> Self:
        self._watch(0)
        return self

    def __exit__(self, *_: object) -> None:
        for worker in self._workers:
            worker.end()

    @property
    def size(self) -> int:
        """How many items would be worked on at the same time, from now on."""
        return cores() if self._expected_long or time.monotonic() >= self._long_from else 1

    def map(
        self, work: Callable[[_Item, Tick], _Result], items: Iterable[_Item]
    ) -> Iterator[_Result]:
        """`work(item, tick)` for each item. The work, items and results must be picklable."""
        items = iter(items)
        for item in items:
            if self._has_workers():
                yield from self._share(work, chain([item], items))
            else:
                yield work(item, self._tick)

    def map_small(
        self, work: Callable[[_Item], _Result], items: Iterable[_Item], seconds_each: float
    ) -> Iterator[_Result]:
        """`work(item)` for many quick items, which travel in batches. Each is one tick."""
        items, length = iter(items), max(int(_BATCH_SECONDS / seconds_each), 1)
        for item in items:
            if self._has_workers():
                batches = _batches(chain([item], items), length)
                yield from chain.from_iterable(self._share(partial(_each, work), batches))
            else:
                self._tick()
                yield work(item)

    def _tick(self) -> None:
        self._ticks += 1
        self._watch(self._ticks)

    def _has_workers(self) -> bool:
        if not self._started and (size := self.size) > 1:
            self._started = True
            self._start(size)
        return bool(self._workers)

    def _start(self, size: int) -> None:
        """With fewer processes, or none, the work only takes longer."""
        with suppress(OSError, ImportError):
            from zerogui.lab.processes import Worker

            for _ in range(size):
                self._workers.append(Worker())
        for worker in self._workers.copy():
            while (has_started := worker.has_started(_WAIT_SECONDS)) is None:
                self._watch(self._ticks)
            if not has_started:
                self._workers.remove(worker)
                worker.end()

    def _share(
        self, work: Callable[[_Item, Tick], _Result], items: Iterable[_Item]
    ) -> Iterator[_Result]:
        from multiprocessing.connection import wait

        numbered, wanted = enumerate(items), 0
        busy: dict[Worker, int] = {}  # the number of the item that each works on
        finished: dict[int, WorkerReply] = {}
        while True:
            idle = [worker for worker in self._workers if worker not in busy]
            for worker, (number, item) in zip(idle, numbered, strict=False):
                worker.send(work, item)
                busy[worker] = number
            while reply := finished.pop(wanted, None):
                if reply.error:
                    raise reply.error
                yield reply.result
                wanted += 1
            if not busy:
                return
            self._watch(self._ticks)
            ready = wait([worker.connection for worker in busy], _WAIT_SECONDS)
            for worker in [worker for worker in busy if worker.connection in ready]:
                reply = worker.receive()
                self._ticks += reply.ticks
                if reply.finished:
                    finished[busy.pop(worker)] = reply


def _batches(items: Iterator[_Item], length: int) -> Iterator[list[_Item]]:
    while batch := list(islice(items, length)):
        yield batch


def _each(work: Callable[[_Item], _Result], batch: list[_Item], tick: Tick) -> list[_Result]:
    results = []
    for item in batch:
        results.append(work(item))
        tick()
    return results
