"""The removal from a sheet of everything that would reveal an answer.

Only what is listed as open stays. So a new step or finding is hidden until someone lists it.
"""

from collections.abc import Iterator

from calculations.calculator import Exercise
from calculations.sheet import (
    Block,
    Figure,
    Finding,
    Grade,
    Level,
    Paragraph,
    Section,
    Sheet,
    Verdict,
    Writing,
)
from calculations.text import Text, exact

_ALWAYS_OPEN = ("unknown-input", "specimen-disagrees", "specimen-not-named")


def withhold(sheet: Sheet, exercise: Exercise) -> None:
    sheet.values, sheet.facts, sheet.headline, sheet.limits, sheet.links = {}, {}, [], [], []
    sheet.findings = list(_harmless_findings(sheet.findings, exercise))
    sheet.verdict = _score(sheet)
    for section in sheet.sections:
        section.blocks = _harmless_blocks(section, exercise)
    sheet.sections = [each for each in sheet.sections if each.blocks or each.key in exercise.open_sections]


def _harmless_blocks(section: Section, exercise: Exercise) -> list[Block]:
    if section.key not in exercise.open_sections:
        return [block for block in section.blocks if isinstance(block, Writing)]
    figures = {block.key for block in section.blocks if isinstance(block, Figure)}
    return [
        block
        for block in section.blocks
        if not isinstance(block, Figure) and not (isinstance(block, Paragraph) and block.about in figures)
    ]


def _harmless_findings(findings: list[Finding], exercise: Exercise) -> Iterator[Finding]:
    """The findings that reveal no answer.

    A student is still told that a reading is wrong, but not what it should be.
    """
    for finding in findings:
        if finding.code in (*_ALWAYS_OPEN, *exercise.open_findings):
            yield finding
        elif finding.level is Level.ERROR and exercise.warning:
            yield Finding("look-again", Level.ERROR, finding.field, exercise.warning)


def _score(sheet: Sheet) -> Verdict:
    earned = sum(each.earned for each in sheet.marks)
    title = Text("Marks earned: {earned} of {total}", earned=exact(earned), total=exact(len(sheet.marks)))
    grades = [each.grade for each in sheet.marks]
    if unchecked := grades.count(Grade.UNCHECKED):
        title = Text("Values not checked yet: {count}", count=exact(unchecked))
        return Verdict("marked", Level.NOTE, title)
    level = Level.WARNING if Grade.WRONG in grades else Level.NOTE if Grade.MISSING in grades else None
    return Verdict("marked", level, title)
