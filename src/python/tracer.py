"""Runs a script as it is, counts its steps, and hears the solutions that it prints."""

from __future__ import annotations

import builtins
import io
import random
import re
import sys
import traceback
from collections.abc import Callable
from types import FrameType, ModuleType
from typing import Any, Optional, Protocol

from journal import Journal

Trace = Callable[[FrameType, str, Any], Optional["Trace"]]
Fault = dict[str, Any]

IMPORTING = "<frozen importlib._bootstrap>"
# The tracer's own calls must not make a deep recursion fail.
OWN_DEPTH = 50
INPUT = input


class Listener(Protocol):
    def found(self, step: int, solution: bytes) -> None: ...

    def pulse(self, step: int) -> int:
        """Is told of a step that is about to run, and returns the next that it wants to hear of."""


class Printout(io.BufferedIOBase):
    """Standard output, and the count of steps by which its lines are placed."""

    def __init__(self, listener: Listener) -> None:
        self.listener = listener
        self.steps = self.last_solution = 0
        self.due = 1
        # In an import, or in the tracer's own code.
        self.is_away = False
        self.unfinished = bytearray()

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        *lines, rest = bytes(data).split(b"\n")
        for line in lines:
            if self.unfinished:
                line = bytes(self.unfinished + line)
                self.unfinished.clear()
            line = line.strip()
            if line:
                if self.steps == self.last_solution:
                    self.steps += 1
                self.last_solution = self.steps
                was_away, self.is_away = self.is_away, True
                self.listener.found(self.steps, line)
                self.is_away = was_away
        self.unfinished += rest
        return len(data)


def tracing(name: str, out: Printout, journal: Journal | None) -> Trace:
    """The function for `sys.settrace`."""

    def count(frame: FrameType, event: str, argument: Any) -> Trace:
        if event == "line":
            out.steps += 1
            if out.steps >= out.due:
                out.due = out.listener.pulse(out.steps)
        return count

    def watch(frame: FrameType, event: str, argument: Any) -> Trace:
        if journal is None or not journal.see(frame, event, out.steps):
            return count(frame, event, argument)
        count(frame, event, argument)
        return watch

    def await_the_import(frame: FrameType, event: str, argument: Any) -> Trace:
        out.is_away = event != "return"
        return await_the_import

    def enter(frame: FrameType, event: str, argument: Any) -> Trace | None:
        file = frame.f_code.co_filename
        if out.is_away or file == __file__:
            return None
        if file == IMPORTING:
            return await_the_import(frame, event, argument)
        return watch(frame, event, argument) if journal and file == name else count

    return enter


def ask(prompt: object = "") -> str:
    """`input`, with a prompt that is no solution."""
    print(prompt, end="", file=sys.stderr, flush=True)
    return INPUT()


def fault_of(error: BaseException, name: str) -> Fault | None:
    if isinstance(error, SystemExit) and not error.code:
        return None
    places = traceback.walk_tb(error.__traceback__)
    lines = [line for frame, line in places if frame.f_code.co_filename == name]
    if isinstance(error, RecursionError):
        # The last call has not come to its first line.
        lines = lines[:-1] or lines
    cause = str(error)
    if isinstance(error, SyntaxError) and not lines:
        lines, cause = [error.lineno or 1], error.msg
    message = f"{type(error).__name__}: {cause.strip()}".rstrip(": ").splitlines()[0][:300]
    return {
        "line": lines[-1] if lines else None,
        "message": message.encode(errors="replace").decode(),
    }


def run(text: str, name: str, out: Printout, journal: Journal | None = None) -> Fault | None:
    """Runs the script to its end, and returns its fault if it had one."""
    script = ModuleType("__main__")
    vars(script).update(__file__=name, __builtins__=builtins, input=ask)
    modules, depth, stdout = dict(sys.modules), sys.getrecursionlimit(), sys.stdout
    printing = io.TextIOWrapper(out, encoding="utf-8", line_buffering=True)  # type: ignore[type-var]
    sys.modules["__main__"], sys.stdout = script, printing
    sys.setrecursionlimit(depth + OWN_DEPTH)
    # A second run in one Python must take the same steps as the first.
    random.seed(0)
    re.purge()
    enter = tracing(name, out, journal)
    try:
        code = compile(text, name, "exec", dont_inherit=True)
        sys.settrace(enter)
        try:
            exec(code, vars(script))
        finally:
            was_counted = sys.gettrace() is enter
            sys.settrace(None)
            for stream in (sys.stdout, printing):
                if isinstance(stream, io.TextIOWrapper) and stream.buffer and not stream.closed:
                    stream.flush()
            out.write(b"\n")
        if not was_counted:
            raise RuntimeError(
                "the count of steps was turned off, by a debugger or a RecursionError"
            )
    except BaseException as error:
        return fault_of(error, name)
    finally:
        sys.stdout = stdout
        sys.setrecursionlimit(depth)
        if sys.platform == "emscripten":
            sys.modules.clear()
            sys.modules.update(modules)
    return None
