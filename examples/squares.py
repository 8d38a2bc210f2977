"""Lists each point of two overlapping squares once: `python3 examples/squares.py 1000`.

It prints a line for each step: a point, or an empty line where it skips one.
"""

import sys

side = int(sys.argv[1]) if len(sys.argv) > 1 else 300
for top in (0, 2):
    for y in range(top, top + side):
        for x in range(side):
            is_new = top == 0 or y >= side
            sys.stdout.write(f"{x},{y}\n" if is_new else "\n")
