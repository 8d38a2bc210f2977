"""The line of each step of a script, and its calls and variables."""

from __future__ import annotations

from dataclasses import dataclass, field
from types import FrameType
from typing import Any

from values import PLAIN, describe, is_data, shown

# What may be spent on variables: steps, characters that are compared, and bytes that are kept.
WATCHED_STEPS = 20_000
WATCHED_CHARACTERS = 20_000_000
WATCHED_BYTES = 1_000_000
BYTES_OF_A_CHANGE = 14
BYTES_OF_A_CALL = 60

History = list[list[Any]]
CHANGING = object()


def note(history: History, step: int, value: int | None) -> None:
    """Of several changes in one step, the last counts."""
    if history and history[-1][0] == step:
        history.pop()
    history.append([step, value])


@dataclass
class Call:
    frame: FrameType
    number: int
    histories: dict[str, History] = field(default_factory=dict)
    # Each variable's last value if that is plain, so that it need not be written out again.
    seen: dict[str, Any] = field(default_factory=dict)


class Journal:
    def __init__(self, most_lines: int) -> None:
        self.most_lines = most_lines
        self.lines: list[int] = []
        self.line = 1
        self.stack: list[Call] = []
        self.calls: list[tuple[str, int | None, dict[str, History]]] = []
        self.within: History = []
        self.values: list[dict[str, Any]] = []
        self.numbers: dict[str, int] = {}
        self.watched = self.characters = self.size = 0
        self.is_watching = True

    def see(self, frame: FrameType, event: str, steps: int) -> bool:
        """Notes an event of the script after so many steps. False once it has no room."""
        if steps >= self.most_lines:
            return False
        # A library's steps belong to the line that called it.
        self.lines += [self.line] * (steps - len(self.lines))
        if self.is_watching:
            self.watch(steps)
        if event == "call":
            self.stack.append(self.begin(frame, steps))
        elif event == "return" and len(self.stack) > 1:
            self.stack.pop()
        self.line = self.stack[-1].frame.f_lineno or self.line
        if self.is_watching and (not self.within or self.within[-1][1] != self.stack[-1].number):
            note(self.within, steps + 1, self.stack[-1].number)
        return True

    def begin(self, frame: FrameType, steps: int) -> Call:
        call = Call(frame, len(self.calls))
        if self.is_watching:
            caller = self.stack[-1].number if self.stack else None
            self.calls.append((frame.f_code.co_name, caller, call.histories))
            self.size += BYTES_OF_A_CALL
            self.look(call, steps)
        return call

    def watch(self, steps: int) -> None:
        self.is_watching = (
            steps <= WATCHED_STEPS
            and self.characters <= WATCHED_CHARACTERS
            and self.size <= WATCHED_BYTES
        )
        if self.is_watching:
            self.watched = steps
            for call in self.stack[:1] + self.stack[1:][-1:]:
                self.look(call, steps)

    def look(self, call: Call, steps: int) -> None:
        variables = dict(call.frame.f_globals) if call.number == 0 else {}
        variables.update(call.frame.f_locals)
        for name, value in variables.items():
            if call.seen.get(name, CHANGING) is not value and is_data(name, value):
                call.seen[name] = value if type(value) in PLAIN else CHANGING
                self.keep(call.histories.setdefault(name, []), steps, value)
        for name in call.seen.keys() - variables.keys():
            del call.seen[name]
            note(call.histories[name], steps, None)

    def keep(self, history: History, steps: int, value: object) -> None:
        text = shown(value)
        self.characters += len(text)
        if text not in self.numbers:
            self.numbers[text] = len(self.values)
            self.values.append(describe(value, text))
            self.size += len(repr(self.values[-1]))
        if not history or history[-1][1] != self.numbers[text]:
            note(history, steps, self.numbers[text])
            self.size += BYTES_OF_A_CHANGE

    def so_far(self, steps: int) -> dict[str, Any]:
        """Its part of a recording."""
        missing = min(steps, self.most_lines) - len(self.lines)
        calls = [
            {"name": name[:200], "caller": caller, "variables": list(histories.items())}
            for name, caller, histories in self.calls
        ]
        return {
            "lines": self.lines + [self.line] * missing,
            "watched": self.watched,
            "calls": calls,
            "within": self.within,
            "values": self.values,
        }
