"""What the command starts: `command.py ORDER.json ARGUMENT…`.

It prints a scheme's logs, a script's recording, or else a line for each step of a script.
"""

from __future__ import annotations

import json
import os
import sys
import time
from pathlib import Path
from typing import BinaryIO

from harness import try_out
from recorder import Recorder
from tracer import Printout, run

SECONDS_TO_A_PULSE = 0.005
MOST_STEPS_TO_A_PULSE = 4_096


class Streamer:
    def __init__(self, pipe: BinaryIO) -> None:
        self.pipe = pipe
        self.told = 0
        self.stride = 1
        self.last_pulse = time.monotonic()

    def found(self, step: int, solution: bytes) -> None:
        self.pipe.write(b"\n" * (step - 1 - self.told) + solution + b"\n")
        self.pipe.flush()
        self.told = step

    def pulse(self, step: int) -> int:
        self.pipe.write(b"\n" * (step - 1 - self.told))
        self.pipe.flush()
        self.told = step - 1
        # Slow steps are told one by one, since saved solutions leave only as steps pass.
        now = time.monotonic()
        is_fast = now - self.last_pulse < SECONDS_TO_A_PULSE
        self.stride = min(2 * self.stride, MOST_STEPS_TO_A_PULSE) if is_fast else 1
        self.last_pulse = now
        return step + self.stride


def main() -> None:
    folder = Path(sys.argv[1]).parent
    order = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
    text, name = order["text"], order.get("name", "scheme.py")
    # Whatever goes round `sys.stdout` must not be taken for the tracer's own words.
    pipe = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    stdout = sys.stdout
    # The script may have modules of these names.
    for module in ("harness", "recorder", "tracer", "journal", "values"):
        del sys.modules[module]
    sys.path[0], sys.argv[:2] = str(Path(name).resolve().parent), [name]

    def deliver(recording: str, is_final: bool) -> None:
        pipe.write(recording.encode())
        pipe.close()
        # Code that is cut short may catch any exception.
        if sys.gettrace() is not None or "processes" in order:
            stdout.flush()
            os._exit(0)

    if "processes" in order:
        try_out(order, deliver)
    elif order["limits"]:
        Recorder(order["limits"], deliver).record(text, name)
    elif fault := run(text, name, Printout(Streamer(pipe))):
        # Several copies may come to it at once.
        own = folder / str(os.getpid())
        own.write_text(json.dumps(fault), encoding="utf-8")
        own.replace(folder / "fault.json")
        sys.exit(1)


if __name__ == "__main__":
    main()
