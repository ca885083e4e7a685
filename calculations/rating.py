"""What every rating and design has in common: its initial data, its checks and its conclusions."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from calculations import stages
from calculations.inputs import Choice, Field, Group, Number, Words
from calculations.sheet import (
    Figure,
    Finding,
    FindingList,
    Level,
    Limit,
    Rank,
    Row,
    Sheet,
    Table,
    Verdict,
    Writing,
)
from calculations.text import Amount, Phrase, Text, Unit, exact, joined

PASS = Verdict("pass", None, Text("The drive passes its checks"))
FAIL = Verdict("fail", Level.ERROR, Text("The drive fails a check"))
NOTHING_TO_CHECK = Verdict("pass", Level.NOTE, Text("Calculated, with no load held against a limit"))

DATA_SECTION = "data"
CONCLUSIONS = Group(
    "conclusions",
    Text("Conclusions"),
    (Words(key="conclusions", label=Text("Your conclusions"), longest=20_000, multiline=True),),
    stage=stages.CONCLUSIONS,
    only_recorded=True,
)


def record_data(sheet: Sheet, groups: Iterable[Group], method: Phrase) -> None:
    """Record the first chapter: the method and the given values. The method must reveal no result."""
    sheet.begin(DATA_SECTION, Text("Initial data"))
    sheet.say(method)
    given = (field for group in groups for field in group.fields if field.key in sheet.inputs)
    rows = (data_row(field, sheet.inputs[field.key]) for field in given if not isinstance(field, Words))
    head = (Text("Quantity"), Text("Symbol"), Text("Value"))
    sheet.show(Table("data", Text("Initial data"), head, tuple(rows)), Text("These values are given"))


def check(sheet: Sheet, limit: Limit, code: str, field: str | None, advice: Phrase) -> None:
    """Check a value against its limit.

    If it is outside, report an error with this code, which fails the drive.
    """
    sheet.limits.append(limit)
    if not limit.holds:
        fact = Text(
            "{symbol} = {value} is past its limit of {limit}.",
            symbol=limit.quantity.symbol,
            value=limit.quantity.amount(limit.value),
            limit=limit.quantity.amount(limit.bound),
        )
        sheet.report(Finding(code, Level.ERROR, field, (fact, " ", advice)))


def passes(sheet: Sheet) -> bool:
    """Whether at least one value was checked against a limit, and nothing has failed."""
    return bool(sheet.limits) and not any(finding.level is Level.ERROR for finding in sheet.findings)


def report_assumed_pass(sheet: Sheet, groups: Iterable[Group], keys: Sequence[str], risk: Phrase) -> None:
    """Warn that the pass depends on these missing inputs. `risk` says what could happen with other values."""
    labels = {field.key: field.label for group in groups for field in group.fields}
    names = joined(Text("“{name}”", name=labels[key]) for key in keys)
    message = Text(
        "The pass rests on assumed values. {risk} To be sure, give: {names}.", risk=risk, names=names
    )
    sheet.report(Finding("pass-on-assumption", Level.WARNING, keys[0], message))


def conclude(sheet: Sheet) -> None:
    """Set the verdict, and record the checks and the conclusions. Any error fails the drive."""
    failed = any(finding.level is Level.ERROR for finding in sheet.findings)
    sheet.verdict = FAIL if failed else PASS if sheet.limits else NOTHING_TO_CHECK
    sheet.begin("checks", Text("Checks"))
    if sheet.limits:
        head = (Text("Quantity"), Text("Value"), Text("Allowed"), Text("Share of the limit"), Text("Result"))
        table = Table(
            "limits", Text("The values against their limits"), head, tuple(_limit_rows(sheet.limits))
        )
        sheet.show(table, Text("Each value is held against its limit"))
        sheet.show(
            Figure("margins", Text("How much of each limit is used")), Text("The bars show the margins")
        )
    sheet.add(FindingList())
    sheet.begin("conclusions", Text("Conclusions"), Rank.UNNUMBERED)
    found = joined((quantity.symbol, "\u00a0=\u00a0", amount) for quantity, amount in sheet.headline)
    sheet.say((Text("The main results are {results}.", results=found), " ", sheet.verdict.title, "."))
    sheet.add(Writing("conclusions"))


def data_row(field: Field, value: Any) -> Row:
    shown: Phrase
    if isinstance(field, Number):
        shown = Amount(value, 6, field.unit, trim=True)
    elif isinstance(field, Choice):
        shown = field.options[value]
    else:
        shown = Text("yes") if value else Text("no")
    return Row((field.label, field.symbol or "—", shown))


def _limit_rows(limits: list[Limit]) -> Iterator[Row]:
    for limit in limits:
        quantity = limit.quantity
        allowed = ("≥\u00a0" if limit.high is None else "≤\u00a0", quantity.amount(limit.bound))
        share: Phrase = "—" if limit.share is None else exact(round(100 * limit.share), Unit.PERCENT)
        result = Text("within") if limit.holds else Text("outside")
        yield Row(
            ((quantity.name, " ", quantity.symbol), quantity.amount(limit.value), allowed, share, result)
        )
