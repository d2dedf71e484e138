"""Work on several cores. NumPy and polars let go of the interpreter while they compute."""

import os
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import chain, islice
from typing import TYPE_CHECKING, Any, TypeVar

MOST_THREADS = 4  # beyond this they only wait for the interpreter, and each holds a block

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

if TYPE_CHECKING or sys.version_info >= (3, 12):
    from functools import cached_property
else:

    class cached_property:
        """Python 3.11's has one lock for all instances, which makes threads take turns."""

        def __init__(self, compute: Callable[[Any], Any]) -> None:
            self._compute = compute
            self.__doc__ = compute.__doc__

        def __set_name__(self, owner: type, name: str) -> None:
            self._name = name

        def __get__(self, instance: Any, owner: type | None = None) -> Any:
            if instance is None:
                return self
            return instance.__dict__.setdefault(self._name, self._compute(instance))


__all__ = ["cached_property", "mapped"]


def mapped(work: Callable[[Item], Outcome], items: Iterable[Item]) -> Iterator[Outcome]:
    """Like `map`, in order, and taking only a few items ahead."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    count, remaining = min(cores or 1, MOST_THREADS), iter(items)
    first = list(islice(remaining, 2))
    if len(first) < 2 or count < 2:
        yield from map(work, chain(first, remaining))
        return
    with ThreadPoolExecutor(count) as pool:
        running = deque(pool.submit(work, first.pop(0)) for _ in range(2))
        for item in remaining:
            running.append(pool.submit(work, item))
            if len(running) > count:
                yield running.popleft().result()
        while running:
            yield running.popleft().result()
