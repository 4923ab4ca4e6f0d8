"""Timing that alternates the rivals, so that a busy machine slows them alike."""

import gc
import time
from collections.abc import Callable, Mapping


def best_times(rivals: Mapping[str, Callable[[], object]], repeats: int) -> dict[str, float]:
    """The least seconds that each took, after one call to warm up."""
    best = dict.fromkeys(rivals, float("inf"))
    for turn in range(repeats + 1):
        for name, work in rivals.items():
            if 0.01 < best[name] < float("inf"):  # large work starts with the last rival's arrays freed
                gc.collect()
            start = time.perf_counter()
            work()
            if turn:
                best[name] = min(best[name], time.perf_counter() - start)
    return best
