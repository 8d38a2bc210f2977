def Z(j, d):
    return (d * 2 ** (j - 1) + 1 if j else 1, d * 2**j)


def scheme(blackbox, d, S):
    N = max(S - 1, 0).bit_length()
    M = [blackbox.load(zone=Z(j, d)) for j in range(N + 1)]
    goes_on = True
    while goes_on:
        goes_on = False
        for each in M:
            each.move()
            first, last = each.zone
            if each.solution and first <= each.steps <= last:
                yield each.solution
                goes_on = True
