"""Makes the recording of a script, as JSON."""

from __future__ import annotations

import json
import sys
import time
from collections.abc import Callable
from typing import Any

from journal import Journal
from tracer import Printout, run

STEPS_TO_A_PULSE = 4_096


class Cut(BaseException):
    """Ends a script that has passed a limit."""


class Recorder:
    def __init__(self, limits: dict[str, int], deliver: Callable[[str, bool], None]) -> None:
        self.limits = limits
        self.deliver = deliver
        self.journal = Journal(limits["lines"]) if limits["lines"] else None
        self.waits: list[int] = []
        self.labels: list[str] = []
        self.steps = self.last_solution = self.size = 0
        self.has_ended = False

    def found(self, step: int, solution: bytes) -> None:
        label = solution.decode(errors="replace")[: self.limits["label"]]
        self.size += len(label)
        if step > self.limits["steps"]:
            self.cut("steps")
        if len(self.labels) == self.limits["solutions"]:
            self.cut("solutions")
        if self.size > self.limits["characters"]:
            self.cut("characters")
        self.waits.append(step - self.last_solution)
        self.labels.append(label)
        self.steps = self.last_solution = step

    def pulse(self, step: int) -> int:
        self.steps = min(step - 1, self.limits["steps"])
        if step > self.limits["steps"]:
            self.cut("steps")
        return min(step + STEPS_TO_A_PULSE, self.limits["steps"] + 1)

    def cut(self, unit: str) -> None:
        self.end({"cut": {"most": self.limits[unit], "unit": unit}})
        raise Cut

    def end(self, ending: object) -> None:
        if not self.has_ended:
            self.has_ended = True
            self.deliver(self.so_far(ending), True)

    def so_far(self, ending: object) -> str:
        recording: dict[str, Any] = {
            "python": sys.version.split()[0],
            "steps": self.steps,
            "ending": ending,
            "waits": self.waits,
            "labels": self.labels,
        }
        if self.journal:
            recording["journal"] = self.journal.so_far(self.steps)
        return json.dumps(recording, ensure_ascii=False, separators=(",", ":"))

    def record(self, text: str, name: str) -> None:
        out = Printout(self)
        fault = run(text, name, out, self.journal)
        self.steps = out.steps
        self.end({"fault": fault} if fault else "halted")


class StoppableRecorder(Recorder):
    """It can be killed at any time, so it delivers what it has whenever that costs little."""

    def record(self, text: str, name: str) -> None:
        self.start, self.spent = time.monotonic(), 0.0
        super().record(text, name)

    def found(self, step: int, solution: bytes) -> None:
        super().found(step, solution)
        now = time.monotonic()
        if self.spent < 0.05 + (now - self.start) / 10 and not self.has_ended:
            self.deliver(self.so_far("stopped"), False)
            self.spent += time.monotonic() - now
