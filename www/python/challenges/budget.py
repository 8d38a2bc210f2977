def Z(j, d):
    return (d * 2 ** (j - 1) + 1 if j else 1, d * 2**j)


def scheme(blackbox, d, S):
    N = max(S - 1, 0).bit_length()
    M = [blackbox.load(zone=Z(j, d)) for j in range(N + 1)]
    j = N
    while j >= 0:
        first, last = M[j].zone
        for _ in range(d + 1):
            M[j].move()
            if M[j].solution and first <= M[j].steps <= last:
                yield M[j].solution
                j = N + 1
                break
        j -= 1
