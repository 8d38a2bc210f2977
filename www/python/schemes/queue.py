# Algorithm 1: save what is found, and output every d moves
def scheme(blackbox, d):
    M, Q = blackbox.load(), []
    since = 0
    while not M.halted:
        M.move()
        since += 1
        if M.solution:
            Q.append(M.solution)
        if since >= d and Q:
            yield Q.pop(0)
            since = 0
    while Q:
        yield Q.pop(0)
