# Every way from S to T. From 1 there is none.
roads = {
    "S": ["a", "b", "c", "d", "1", "z"],
    "a": ["T", "b", "c", "d"],
    "b": ["T", "a", "c", "d"],
    "c": ["T", "a", "b", "d"],
    "d": ["T", "a", "b", "c"],
    "z": ["T"],
    "T": [],
}
for town in "12345":
    roads[town] = sorted(set("12345") - {town})


def walk(path: list[str]) -> None:
    if path[-1] == "T":
        print("".join(path))
    for town in roads[path[-1]]:
        if town not in path:
            walk([*path, town])


walk(["S"])
