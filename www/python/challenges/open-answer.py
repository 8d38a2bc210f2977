from math import log2


def scheme(blackbox):
    M = [blackbox.load(zone=(1, 2)), blackbox.load(zone=(3, 4))]
    d, found = 2, 0
    j = N = 1
    # It ends when all have retired, so a poor estimate loses nothing.
    while not all(each.retired for each in M):
        first, last = M[j].zone
        budget, restart = 2 * d * log2(d), False
        while budget > 0 and not (restart or M[j].retired):
            M[j].move()
            budget -= 1
            if j == N:
                found += bool(M[j].solution)
                d = max(d, M[j].steps / (found + 1))
            if M[j].solution and first <= M[j].steps <= last:
                yield M[j].solution
                restart = True
            if j == N and M[j].steps == first - 1 and not M[j].halted:
                N += 1
                M.append(M[j].copy(zone=(last + 1, 2 * last)))
                restart = True
            if M[j].halted or M[j].steps >= last:
                M[j].retire()
        j = N if restart or j == 0 else j - 1
