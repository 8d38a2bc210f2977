# Uno's queue: fill it first, and never let it overflow
PERIOD = 2
CAPACITY = 4


def scheme(blackbox):
    M, Q = blackbox.load(), []
    has_filled, since = False, 0
    while not M.halted:
        M.move()
        if has_filled:
            since += 1
        if M.solution:
            Q.append(M.solution)
        if len(Q) > CAPACITY or (since >= PERIOD and Q):
            yield Q.pop(0)
            since = 0
        if len(Q) == CAPACITY:
            has_filled = True
    while Q:
        yield Q.pop(0)
