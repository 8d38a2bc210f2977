"""Runs a scheme of one's own on some processes, and writes down what it does.

`src/scheme/logged.rs` reads these logs, and describes their form.
"""

from __future__ import annotations

import ast
import inspect
import json
import random
import sys
from collections.abc import Callable, Iterator
from types import CodeType, GeneratorType
from typing import Any, NoReturn

from tracer import fault_of

NAME = "scheme.py"
LOOP_COUNTER = "_count_a_loop"
MOST_IDLE_LOOPS = 1_000_000
# An answer ends after so many ticks, and the processes that are left are asked for again.
TICKS_TO_AN_ANSWER = 1_000_000


class Halt(BaseException):
    """Ends a scheme that would not end by itself."""


class Solution:
    """A token. While the scheme has one for a solution, it holds that solution."""

    __slots__ = ("_rank", "_trial")

    def __init__(self, trial: Trial, rank: int) -> None:
        self._trial, self._rank = trial, rank
        trial.tokens[rank] += 1
        trial.touched.add(rank)

    def __del__(self) -> None:
        self._trial.tokens[self._rank] -= 1
        self._trial.touched.add(self._rank)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Solution) and other._rank == self._rank

    def __hash__(self) -> int:
        return self._rank

    def __deepcopy__(self, memo: object = None) -> Solution:
        return self

    __copy__ = __deepcopy__


class Simulation:
    __slots__ = ("_lane", "_trial", "halted", "retired", "steps", "zone")

    def __init__(self, trial: Trial, zone: Any, parent: Simulation | None = None) -> None:
        first, last = checked(zone)
        if trial.lanes == trial.limits["simulations"]:
            raise RuntimeError(f"a scheme can make at most {trial.lanes:,} simulations")
        trial.note(f"c{parent._lane}.{first}.{last}" if parent else f"l{first}.{last}")
        self._trial = trial
        self._lane: int = trial.lanes
        self.steps: int = parent.steps if parent else 0
        self.halted: bool = parent.halted if parent else False
        self.zone, self.retired = zone, False
        trial.lanes += 1

    def move(self) -> None:
        trial, line = self._trial, sys._getframe(1).f_lineno
        if trial.touched or trial.mover is not self or trial.line != line:
            if self.retired:
                raise RuntimeError(f"M[{self._lane}] has retired, and cannot move")
            trial.begin_moves(self, line)
        if trial.ticks == trial.most_ticks:
            trial.overrun(line)
        trial.moves += 1
        trial.ticks += 1
        trial.idle = 0
        self.steps += 1
        self.halted = self.steps > trial.last_step

    @property
    def solution(self) -> Solution | None:
        rank = self._trial.ranks.get(self.steps)
        return Solution(self._trial, rank) if rank else None

    def copy(self, zone: Any = None) -> Simulation:
        if self.retired:
            raise RuntimeError(f"M[{self._lane}] has retired, and cannot be copied")
        return Simulation(self._trial, zone, self)

    def retire(self) -> None:
        if not self.retired:
            self.retired = True
            self._trial.note(f"r{self._lane}")


class Blackbox:
    __slots__ = ("_trial",)

    def __init__(self, trial: Trial) -> None:
        self._trial = trial

    def load(self, zone: Any = None) -> Simulation:
        return Simulation(self._trial, zone)


def checked(zone: Any) -> tuple[int, int]:
    """A zone's first and last step. No zone is one that is empty."""
    if zone is None:
        return 1, 0
    if isinstance(zone, (tuple, list)) and len(zone) == 2:
        if all(type(end) in (int, float) and end >= 0 for end in zone):
            return int(min(max(zone[0], 1), 2**53)), int(min(zone[1], 2**53))
    raise ValueError(f"a zone is two steps, (first, last), and not {zone!r}")


class Trial:
    """One run of the scheme."""

    def __init__(self, order: Any, process: Any, give_up: Callable[[str], None]) -> None:
        self.limits, self.give_up = order["limits"], give_up
        self.most_ticks: int = self.limits["ticks"]
        self.bounds = {"d": process["d"], "S": process["S"]}
        self.ranks = {step: rank for rank, step in enumerate(process["steps"], 1)}
        self.last_step: int = max(self.ranks, default=0)
        self.told = self.ticks = self.last_output = self.lanes = self.idle = 0
        self.events: list[str] = []
        # The moves that have yet to be written down.
        self.mover: Simulation | None = None
        self.line = self.moves = 0
        self.tokens = [0] * (len(self.ranks) + 1)
        self.touched: set[int] = set()
        self.held: set[int] = set()

    def note(self, event: str) -> None:
        if self.mover and self.moves:
            self.events.append(f"m{self.mover._lane}.{self.moves}.{self.line}")
        self.mover, self.moves = None, 0
        self.events.append(event)

    def end_the_tick(self) -> None:
        while self.touched:
            rank = self.touched.pop()
            if (self.tokens[rank] > 0) != (rank in self.held):
                self.held ^= {rank}
                self.note(f"h{rank}" if rank in self.held else f"d{rank}")

    def begin_moves(self, mover: Simulation, line: int) -> None:
        if self.touched:
            self.end_the_tick()
        if self.mover is not mover or self.line != line:
            if self.moves:
                self.note("")
            self.mover, self.line = mover, line

    def output(self, solution: object, line: int) -> None:
        if not isinstance(solution, Solution):
            what = "a simulation" if isinstance(solution, Simulation) else repr(solution)[:40]
            self.halt(
                line,
                f"it yields {what}, which is no solution. Yield M.solution, unless that is None",
            )
        if self.last_output == self.ticks:
            if self.ticks == self.most_ticks:
                self.overrun(line)
            self.end_the_tick()
            self.note("t")
            self.ticks += 1
        self.last_output, self.idle = self.ticks, 0
        self.note(f"y{solution._rank}.{line}")

    def overrun(self, line: int) -> NoReturn:
        why = ", long after the halt" if self.mover and self.mover.halted else ""
        self.halt(
            line, f"it is still running after {self.ticks:,} ticks{why}, and that is the limit"
        )

    def halt(self, line: int, message: str) -> NoReturn:
        # The scheme may catch any exception, so its log is handed over first.
        self.give_up(self.log({"line": line, "message": message}))
        raise Halt

    def count_a_loop(self) -> None:
        self.idle += 1
        if self.idle > MOST_IDLE_LOOPS:
            line = sys._getframe(1).f_lineno
            self.halt(line, f"it loops {MOST_IDLE_LOOPS:,} times without a move")

    def start(self, code: CodeType) -> Iterator[object]:
        names: dict[str, Any] = {"__name__": "scheme", LOOP_COUNTER: self.count_a_loop}
        exec(code, names)
        scheme: Any = names.get("scheme")
        if scheme is None:
            raise TypeError("it needs a function scheme(blackbox, d, S)")
        if not inspect.isgeneratorfunction(scheme):
            raise TypeError("the function scheme has no yield, so it outputs nothing")
        wanted = scheme.__code__.co_varnames[
            1 : scheme.__code__.co_argcount + scheme.__code__.co_kwonlyargcount
        ]
        self.told = ("d" in wanted) + 2 * ("S" in wanted)
        told = {name: bound for name, bound in self.bounds.items() if name in wanted}
        outputs: Iterator[object] = scheme(Blackbox(self), **told)
        return outputs

    def run(self, code: CodeType) -> None:
        scheme = self.start(code)
        for solution in scheme:
            innermost: Any = scheme
            while type(innermost.gi_yieldfrom) is GeneratorType:
                innermost = innermost.gi_yieldfrom
            self.output(solution, innermost.gi_frame.f_lineno)
            del solution
        self.end_the_tick()

    def log(self, fault: dict[str, Any] | None) -> str:
        self.note("")
        ending = f"!{fault['line'] or 0}:{fault['message']}" if fault else ""
        return f"{self.told}.0:{''.join(self.events)}{ending}"


def compiled(text: str) -> CodeType:
    """The scheme with a counter in each loop. Tracing is slower, and misses `while True: pass`."""
    tree = ast.parse(text, NAME)
    for node in ast.walk(tree):
        if isinstance(node, (ast.For, ast.While)):
            call = ast.Expr(ast.Call(ast.Name(LOOP_COUNTER, ast.Load()), [], []))
            node.body.insert(0, ast.copy_location(call, node.body[0]))
    return compile(ast.fix_missing_locations(tree), NAME, "exec", dont_inherit=True)


def try_out(order: Any, deliver: Callable[[str, bool], None]) -> None:
    """Delivers a log for each process, up to the first with a fault."""
    logs: list[str] = []
    is_delivered, ticks, code = False, 0, None

    def end_with(*last: str) -> None:
        nonlocal is_delivered
        if not is_delivered:
            is_delivered = True
            deliver(json.dumps([*logs, *last]), True)

    for process in order["processes"]:
        trial = Trial(order, process, end_with)
        random.seed(0)
        try:
            code = code or compiled(order["text"])
            trial.run(code)
        except BaseException as error:
            return end_with(trial.log(fault_of(error, NAME)))
        logs.append(trial.log(None))
        ticks += trial.ticks
        if ticks > TICKS_TO_AN_ANSWER or is_delivered:
            break
    end_with()
