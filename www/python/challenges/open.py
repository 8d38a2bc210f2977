def scheme(blackbox):
    M = blackbox.load()
    while not M.halted:
        M.move()
        if M.solution:
            yield M.solution
