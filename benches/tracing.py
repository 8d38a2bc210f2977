"""What the command's count of steps costs, as a ratio to a bare `settrace` counter."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

SCRIPTS = {
    "loops": """
for chosen in range(1 << 18):
    load = 0
    for item in range(18):
        load += item * (chosen >> item & 1)
    if load <= 40:
        print(chosen)
""",
    "calls": """
def shuffle(word, left):
    if not left:
        print(word)
    for letter in left:
        shuffle(word + letter, left.replace(letter, ""))
shuffle("", "abcdefghi")
""",
    "a solution every other step": """
for row in range(1_000_000):
    print(row)
""",
}
BARE = """
import sys
steps = 0
def count(frame, event, argument):
    global steps
    if event == "line":
        steps += 1
    return count
code = compile(open(sys.argv[1]).read(), sys.argv[1], "exec")
sys.settrace(count)
exec(code, {})
"""


def seconds(command: list[str]) -> float:
    start = time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return time.perf_counter() - start


def main(evenpace: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder, "script.py")
        traced = [str(script), "--python", sys.executable]
        commands = [
            [sys.executable, "-c", BARE, str(script)],
            [evenpace, "run", *traced, "--scheme", "direct"],
            [evenpace, "enumerate", *traced],
        ]
        for name, text in SCRIPTS.items():
            script.write_text(text)
            rounds = [[seconds(command) for command in commands] for _ in range(3)]
            bare, run, live = map(min, zip(*rounds))
            print(f"{name}: run {run / bare:.2f}, enumerate {live / bare:.2f} (bare {bare:.2f} s)")


if __name__ == "__main__":
    main(sys.argv[1])
