"""Simulated fish of three lakes, by a rule with no random numbers, so that R was given the same fish."""
import math


def fish_of_three_lakes(count=60):
    rows = []
    for i in range(count):
        lake, age = i % 3, 1 + i // 3 % 10
        length = round((500 + 40 * lake) * (1 - math.exp(-(0.3 - 0.03 * lake) * (age + 0.5))) + 25 * math.sin(i * i))
        weight = round(1e-5 * length**3 * (1 + 0.05 * lake) * math.exp(0.1 * math.cos(i * i * 2)))
        rows.append({"group": "ABC"[lake], "age": age, "length": length, "weight": weight})
    return rows


def only(rows, *columns):
    return [{column: row[column] for column in columns} for row in rows]
