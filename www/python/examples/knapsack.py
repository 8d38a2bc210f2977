# Every set of items that fits in the bag
weights = [1, 1, 2, 3, 4, 7, 10, 12]
capacity = 20

for chosen in range(2 ** len(weights)):
    load = 0
    for item, weight in enumerate(weights):
        if chosen >> item & 1:
            load += weight
    if load <= capacity:
        print(f"{chosen:08b}")
