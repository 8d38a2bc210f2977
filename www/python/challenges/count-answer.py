def Z(j, d):
    return (d * 2 ** (j - 1) + 1 if j else 1, d * 2**j)


def scheme(blackbox, d):
    M = [blackbox.load(zone=Z(j, d)) for j in (0, 1)]
    j = N = 1
    while j >= 0:
        first, last = M[j].zone
        budget, restart = 2 * d, False
        while budget > 0 and not (restart or M[j].retired):
            M[j].move()
            budget -= 1
            if M[j].solution and first <= M[j].steps <= last:
                yield M[j].solution
                restart = True
            if j == N and M[j].steps == first - 1 and not M[j].halted:
                N += 1
                M.append(M[j].copy(zone=Z(N, d)))
                restart = True
            if M[j].halted or M[j].steps >= last:
                M[j].retire()
        j = N if restart else j - 1
