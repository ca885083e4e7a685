"""Values from the whole range that a calculator's field accepts."""

from calculations.inputs import Choice, Count, Flag, Number


def any_value(field, chance, smallest):
    """Often an end of the range. `smallest` stands in for the lower end of a field that is only positive."""
    if isinstance(field, Choice):
        return chance.choice(list(field.options))
    if not isinstance(field, Number):
        return isinstance(field, Flag) or None
    least = smallest if field.least is None else field.least
    between = (
        least * (field.most / least) ** chance.random() if least > 0 else chance.uniform(least, field.most)
    )
    value = chance.choice((least, field.most, between, between, between))
    return round(value) if isinstance(field, Count) else value
