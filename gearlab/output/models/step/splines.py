"""Cubic B-splines through given points. Surfaces that share a row of points share that edge exactly."""

from typing import NamedTuple

import numpy as np

from calculations.worm.solids.mesh import Floats

DEGREE = 3


class Spline(NamedTuple):
    """The knots of one direction, and the matrix that turns points into poles."""

    knots: Floats
    to_poles: Floats


def spline_through(places: Floats) -> Spline:
    """The spline that passes through one point at each of four or more rising `places`."""
    places = (places - places[0]) / (places[-1] - places[0])
    knots = np.concatenate([np.zeros(DEGREE + 1), places[2:-2], np.ones(DEGREE + 1)])
    return Spline(knots, np.linalg.inv(_basis(knots, places)).astype(float))


def interpolation(places: Floats, at: Floats) -> Floats:
    """The matrix that turns values at `places` into their spline's values `at` other places."""
    knots, to_poles = spline_through(places)
    return np.asarray(_basis(knots, (at - places[0]) / (places[-1] - places[0])) @ to_poles)


def even_spline(count: int) -> Spline:
    return spline_through(np.linspace(0, 1, count))


def _basis(knots: Floats, places: Floats) -> Floats:
    """The weight of each pole at each place, by the recurrence of Cox and de Boor."""
    at = np.minimum(places, 1 - 1e-15)[:, None]
    basis = ((knots[:-1] <= at) & (at < knots[1:])).astype(float)
    for degree in range(1, DEGREE + 1):
        spans = knots[degree:] - knots[:-degree]
        share = (at - knots[:-degree]) / np.where(spans > 0, spans, 1)
        basis = (share * basis)[:, :-1] + ((1 - share) * basis)[:, 1:]
    return basis
