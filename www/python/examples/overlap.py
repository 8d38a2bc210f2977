# SELECT id FROM staff UNION SELECT id FROM guests
staff = range(0, 600)
guests = range(0, 610)

for row in staff:
    print(row)
for row in guests:
    if row not in staff:
        print(row)
