"""Expected values are worked by hand from the formulas in docs/method.md."""

import pytest

from tests.support.sheets import SHIFTED, lab


def test_every_size_of_a_shifted_pair():
    expected = {
        **{"u": 32, "m_raw": 2.96471, "m_rounded": 3, "q_raw": 10.6, "q_rounded": 10},
        **{"d1": 31.5, "dw1": 25.2, "da1": 37.8, "df1": 23.94, "p": 9.89602, "gamma": 5.71059},
        **{"d2": 100.8, "da2": 100.8, "df2": 86.94, "daM2_max": 107.1, "b2_max": 28.35},
        **{"b1_min": 36.225, "wrap": 101.2388},
    }
    values = lab(SHIFTED).values
    assert {key: values[key] for key in expected} == pytest.approx(expected, abs=2e-3)


def test_standard_values_carry_no_binary_noise():
    assert [lab(SHIFTED).values[key] for key in ("m", "q", "x", "aw", "da1")] == [3.15, 10, -1, 63, 37.8]


@pytest.mark.parametrize(
    ("z1", "x", "length"),
    [
        (2, -1, 50),  # (10.5 + 2)·4
        (2, -0.75, 50),  # the longer of 50 and 44
        (2, -0.5, 44),  # (8 + 3)·4
        (2, -0.25, 56),  # the longer of 44 and 56
        (2, 0.5, 64),  # (11 + 5)·4
        (2, 1, 68),  # (12 + 5)·4
        (3, 0, 56),
        (4, -0.5, 56),  # (9.5 + 4.5)·4
        (4, 0, 68),
        (4, 0.25, 70),  # (12.5 + 5)·4
        (4, 1, 72),
    ],
)
def test_least_threaded_length(z1, x, length):
    assert lab(z1=z1, da2=208 + 8 * x).values["b1_min"] == pytest.approx(length)


@pytest.mark.parametrize(("m", "extra"), [(8, 25), (10, 35), (16, 35), (20, 50)])
def test_a_ground_worm_is_longer(m, extra):
    sheet = lab(z2=40, da1=12 * m, da2=42 * m, b2=9 * m, ground=True)
    assert sheet.values["b1_min"] == pytest.approx(13.4 * m + extra)


@pytest.mark.parametrize(
    ("z1", "rim", "width"), [(1, 216, 43.5), (2, 214, 43.5), (3, 212.8, 43.5), (4, 212, 38.86)]
)
def test_table_2_3(z1, rim, width):
    values = lab(z1=z1).values
    assert (values["daM2_max"], values["b2_max"]) == pytest.approx((rim, width))


def test_there_is_no_wrap_angle_when_its_sine_would_pass_one():
    assert lab(b2=56).values["wrap"] == 180
    assert "wrap" not in lab(b2=56.1).values
