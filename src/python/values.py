"""A script's values as text. None of its own code is called, so looking changes nothing."""

from __future__ import annotations

from collections import deque
from itertools import islice
from types import BuiltinFunctionType, FunctionType, ModuleType
from typing import Any

PLAIN = {int, float, complex, bool, str, bytes, range, type(None)}
BRACKETS: dict[Any, str] = {list: "[]", tuple: "()", set: "{}", frozenset: "{}", deque: "[]"}
NO_DATA = (type, FunctionType, BuiltinFunctionType, ModuleType)
# So many characters are compared to see a change, and so many of them are kept.
COMPARED = 1_000
KEPT = 80
MOST_VERTICES = 40
DEEPEST = 5


def is_data(name: object, value: object) -> bool:
    is_named = (
        type(name) is str
        and len(name) <= KEPT
        and name.isidentifier()
        and not name.startswith("__")
    )
    return is_named and not issubclass(type(value), NO_DATA)


def base_of(value: object) -> Any:
    """The built-in collection that a value is, if any."""
    return next((base for base in type(value).__mro__ if base in BRACKETS or base is dict), None)


def shown(value: Any, room: int = COMPARED, depth: int = 0) -> str:
    """Like `repr`, in about `room` characters."""
    kind = type(value)
    if kind is int and value.bit_length() > 3 * COMPARED:
        return f"<{value.bit_length():,} bits>"
    if kind in (str, bytes) and len(value) > room:
        return f"{value[:room]!r}…"
    if kind in PLAIN or kind.__module__ in ("fractions", "decimal"):
        return repr(value)
    if depth == DEEPEST:
        return "…"
    base = kind if kind in BRACKETS else base_of(value)
    if base is None:
        return shown_object(value, room, depth)
    length, parts = base.__len__(value), []
    for item in list(
        islice(dict.items(value) if base is dict else base.__iter__(value), room // 3)
    ):
        if room <= 0:
            break
        if base is dict:
            part = f"{shown(item[0], room, depth + 1)}: {shown(item[1], room, depth + 1)}"
        else:
            part = shown(item, room, depth + 1)
        parts.append(part)
        room -= len(part) + 2
    if base in (set, frozenset) and not length:
        return "set()"
    brackets = BRACKETS.get(base, "{}")
    ending = f", … {length:,} in all" if len(parts) < length else ""
    comma = "," if base is tuple and length == 1 else ""
    return f"{brackets[0]}{', '.join(parts)}{ending}{comma}{brackets[1]}"


def shown_object(value: object, room: int, depth: int) -> str:
    try:
        fields = dict(object.__getattribute__(value, "__dict__"))
    except (AttributeError, TypeError):
        fields = {}
    public = [(name, item) for name, item in fields.items() if is_data(name, item)]
    public = [(name, item) for name, item in public if not name.startswith("_")][:6]
    parts = [f"{name}={shown(item, room // 6, depth + 1)}" for name, item in public if room > 0]
    name = type(value).__name__
    return f"{name}({', '.join(parts)})" if parts else f"<{name}>"


def items_of(value: object, most: int = MOST_VERTICES) -> list[Any] | None:
    base = base_of(value)
    return list(base.__iter__(value)) if base and base.__len__(value) <= most else None


def is_a_vertex(value: object) -> bool:
    parts = value if type(value) is tuple else (value,)
    return 0 < len(parts) <= 3 and all(type(part) in (int, str) for part in parts)


def name_of(vertex: object) -> str:
    return vertex if type(vertex) is str and vertex.isprintable() else shown(vertex, KEPT)


def graph_of(value: Any) -> dict[str, Any] | None:
    """A dict of lists or a list of pairs, as its vertices and edges."""
    items = items_of(value, MOST_VERTICES**2) or []
    if base_of(value) is dict:
        rows = [items_of(row) for row in dict.values(value)] if items else []
        if None in rows:
            return None
        edges, ends = [[tail, head] for tail, row in zip(items, rows) for head in row or []], items
    else:
        # A list of pairs is taken to be undirected.
        pairs, ends = [items_of(pair, 2) or [] for pair in items], []
        edges = pairs + [pair[::-1] for pair in pairs if len(pairs) > 1]
    ends = ends + [end for edge in edges for end in edge]
    if len(edges) < 2 or any(len(edge) != 2 for edge in edges) or not all(map(is_a_vertex, ends)):
        return None
    places = {vertex: place for place, vertex in enumerate(dict.fromkeys(ends))}
    if len(places) > MOST_VERTICES or len(edges) > MOST_VERTICES**2:
        return None
    return {
        "vertices": [name_of(vertex)[:KEPT] for vertex in places],
        "edges": [[places[end] for end in edge] for edge in edges],
    }


def describe(value: object, text: str) -> dict[str, Any]:
    """What is kept of a value: the start of its text, and what it is as a graph or as vertices."""
    base = base_of(value)
    if len(text) > KEPT:
        text = text[:KEPT] + (f"… {base.__len__(value):,} in all" if base else "…")
    described: dict[str, Any] = {"text": text}
    items = items_of(value) or []
    if graph := graph_of(value):
        described["graph"] = graph
    if items and all(map(is_a_vertex, items)):
        described["items"] = [name_of(item)[:KEPT] for item in items]
    return described
