"""The pairs that can be dealt. A seed picks one by its place here, so this list must never change.

Each is in Table 2.2 and stands on a standard centre distance with a shift within ±1. Its wheel fits a
250 mm caliper, and its worm is stiff enough: q is at least 0.21·z2.
"""

# The fewest and the most teeth of the wheel, by centre distance, module and diameter factor.
_TEETH: dict[int, dict[float, dict[float, tuple[int, int]]]] = {
    63: {
        2.5: {10: (39, 42), 12: (37, 40), 12.5: (36, 39), 16: (33, 36)},
        3: {10: (30, 34), 12: (28, 32)},
        3.15: {8: (30, 34), 10: (28, 32), 12.5: (28, 29)},
    },
    80: {
        2.5: {12: (50, 54), 12.5: (50, 53), 16: (46, 50)},
        3: {10: (42, 45), 12: (40, 43)},
        3.15: {10: (39, 42), 12.5: (37, 40), 16: (33, 36)},
        3.5: {10: (34, 37)},
        4: {8: (30, 34), 9: (29, 33), 10: (28, 32), 12.5: (28, 29)},
    },
    100: {
        3: {12: (53, 56)},
        3.15: {12.5: (49, 52), 16: (46, 49)},
        3.5: {10: (46, 47)},
        4: {9: (39, 42), 10: (38, 42), 12.5: (36, 39), 16: (32, 36)},
        5: {8: (30, 34), 10: (28, 32), 12.5: (28, 29)},
    },
    125: {
        4: {12.5: (48, 52), 16: (45, 48)},
        5: {10: (38, 42), 12.5: (36, 39), 16: (32, 36)},
        6: {9: (31, 34), 10: (30, 33)},
        6.3: {8: (30, 33), 10: (28, 31)},
    },
}

# Rows of (aw, m, q, z2).
PAIRS = tuple(
    (aw, m, q, z2)
    for aw, modules in _TEETH.items()
    for m, factors in modules.items()
    for q, (fewest, most) in factors.items()
    for z2 in range(fewest, most + 1)
)
