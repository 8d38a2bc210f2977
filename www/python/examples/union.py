# SELECT id FROM staff UNION SELECT id FROM guests
staff = range(0, 200)
guests = range(20, 210)

for row in staff:
    print(row)
for row in guests:
    if row not in staff:
        print(row)
