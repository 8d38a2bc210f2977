def Z(j, d):
    return (d * 2 ** (j - 1) + 1 if j else 1, d * 2**j)


def scheme(blackbox, d, S):
    N = max(S - 1, 0).bit_length()
    M = [blackbox.load(zone=Z(j, d)) for j in range(N + 1)]
    j = N
    while j >= 0:
        first, last = M[j].zone
        budget, found = 2 * d, False
        while budget > 0 and not (found or M[j].retired):
            M[j].move()
            budget -= 1
            if M[j].solution and first <= M[j].steps <= last:
                yield M[j].solution
                found = True
            if M[j].halted or M[j].steps >= last:
                M[j].retire()
        j = N if found else j - 1
