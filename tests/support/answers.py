"""A student with a pocket calculator, who works the lab as the manual says."""

import math

# m 6.3, q 12.5, aw 160, so x = 160/6.3 − 24.75. No reading equals a size that is computed.
READINGS = {"z1": 2, "z2": 37, "da1": 91.27, "da2": 253.61, "b2": 66}
_MODULES = (2, 2.5, 3, 3.15, 3.5, 4, 5, 6, 6.3, 7, 8, 10)
_FACTORS = {4: (8, 9, 10, 12.5, 16, 20), 5: (8, 10, 12.5, 16, 20), 6.3: (8, 10, 12.5, 14, 16, 20), 7: (12,)}
_FACTORS |= {8: (8, 10, 12, 12.5, 16, 20), None: (6.3, 7.1, 8, 9, 10, 11.2, 12.5, 14, 16, 18, 20, 22.4, 25)}
_DISTANCES = (100, 125, 140, 160, 180, 200, 225)


def by_hand(**slips):
    """Every value, each worked from those before it. A slip replaces the result of its step."""
    own = {}

    def put(key, value):
        return own.setdefault(key, slips.get(key, value))

    def nearest(value, series):
        return min(series, key=lambda member: abs(member - value))

    z1, z2 = READINGS["z1"], READINGS["z2"]
    put("u", z2 / z1)
    rounded = put("m_rounded", nearest(put("m_raw", READINGS["da2"] / (z2 + 2)), _MODULES))
    q_raw = put("q_raw", READINGS["da1"] / rounded - 2)
    put("q_rounded", nearest(q_raw, _FACTORS.get(rounded, _FACTORS[None])))
    m, q = put("m", rounded), put("q", own["q_rounded"])
    x = put("x", put("aw", nearest(m * (q + z2) / 2, _DISTANCES)) / m - (q + z2) / 2)
    d1 = put("d1", q * m)
    da1 = put("da1", d1 + 2 * m)
    put("df1", d1 - 2.4 * m)
    put("gamma", math.degrees(math.atan(z1 / q)))
    put("p", math.pi * m)
    put("b1_min", _length_in_modules(z1, z2, x) * m)
    d2 = put("d2", m * z2)
    da2 = put("da2", d2 + 2 * m * (1 + x))
    put("df2", d2 - 2 * m * (1.2 - x))
    put("daM2_max", da2 + 1.5 * m)
    put("b2_max", 0.75 * da1)
    return own


def _length_in_modules(z1, z2, x):
    columns = (10.5 + z1, 8 + 0.06 * z2, 11 + 0.06 * z2, 11 + 0.1 * z2, 12 + 0.1 * z2)
    place = 2 * min(max(x, -1), 1) + 2
    return max(columns[math.floor(place)], columns[math.ceil(place)])


def answers(own):
    return {f"own_{key}": value for key, value in own.items()}
