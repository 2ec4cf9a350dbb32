"""Long work in the library, such that Ctrl-C stops it.

Python handles a signal only in its main thread, and only between the steps of Python code. So the
library works on another thread while the caller's waits. The user's own functions are still called on
the caller's thread, one at a time, where Ctrl-C and a debugger reach them.
"""

import queue
import threading
from collections.abc import Callable
from concurrent.futures import CancelledError, Future
from typing import Any, TypeVar

from . import _core

Value = TypeVar("Value")

# After this long, a step that cannot be interrupted is left to end in the background.
GRACE_SECONDS = 1


class Worker:
    def __init__(self) -> None:
        self.stop = _core.Stop()
        self._calls: queue.SimpleQueue[Callable[[], None] | None] = queue.SimpleQueue()
        self._stopped = threading.Event()

    def on_callers_thread(self, function: Callable[..., Value]) -> Callable[..., Value]:
        """The function, for the library's threads to call during `run`. What it raises ends `run`."""
        def relayed(*arguments: Any) -> Value:
            answer: Future[Value] = Future()
            self._calls.put(lambda: answer.set_result(function(*arguments)))
            while not self._stopped.is_set():
                try:
                    return answer.result(timeout=0.05)
                except TimeoutError:
                    continue
            raise CancelledError
        return relayed

    def run(self, work: Callable[[], Value]) -> Value:
        outcome: Future[Value] = Future()

        def do_work() -> None:
            try:
                outcome.set_result(work())
            except BaseException as error:
                outcome.set_exception(error)
            self._calls.put(None)

        thread = threading.Thread(target=do_work, name="shiftclass")
        try:
            thread.start()
            while (call := self._next_call()) is not None:
                call()
        except BaseException:
            self.stop.set()
            self._stopped.set()
            if thread.is_alive():
                thread.join(GRACE_SECONDS)
            raise
        return outcome.result()

    def _next_call(self) -> Callable[[], None] | None:
        # A signal that another thread happens to get does not end a wait, so that each is short.
        while True:
            try:
                return self._calls.get(timeout=0.1)
            except queue.Empty:
                continue
