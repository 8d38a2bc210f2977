# Algorithm 3: a queue that estimates d
from math import log2


def scheme(blackbox):
    M, Q = blackbox.load(), []
    d, found, since = 8, 0, 0
    while not M.halted:
        M.move()
        since += 1
        if M.solution:
            Q.append(M.solution)
            found += 1
        d = max(d, M.steps / (found + 1))
        if since >= d * log2(d) ** 2 and Q:
            yield Q.pop(0)
            since = 0
    while Q:
        yield Q.pop(0)
