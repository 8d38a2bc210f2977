"""What the page's sandbox calls."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable

from harness import try_out
from recorder import StoppableRecorder


def carry_out(written: str, deliver: Callable[[str, bool], None]) -> None:
    order = json.loads(written)
    sys.argv = ["program.py"]
    if "processes" in order:
        try_out(order, deliver)
    else:
        StoppableRecorder(order["limits"], deliver).record(order["text"], sys.argv[0])
