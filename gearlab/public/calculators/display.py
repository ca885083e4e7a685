"""What a page shows of a sheet, as named parts of HTML that a live update can replace one by one."""

from collections.abc import Container, Hashable, Iterator
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Any

from django.conf import settings
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.safestring import SafeString, mark_safe

from calculations.catalogue import CATALOGUE
from calculations.sheet import Figure, Finding, Row, Sheet, Step, Table
from calculations.text import Phrase
from gearlab.output.drawings.worm.pair import DrawnPair
from gearlab.output.models.downloads import offers
from gearlab.output.models.export import has_models
from gearlab.output.reports.exports import MEDIA_TYPES
from gearlab.output.reports.outline import Entry, outline
from gearlab.output.reports.pruning import pruned
from gearlab.output.typesetting import HtmlNotation
from gearlab.public.calculators.drawings import signed_query
from gearlab.public.calculators.figures import figure_address
from gearlab.public.calculators.forms import CalculatorForm, query_of
from gearlab.public.calculators.pair_model import model_address, shown_pair
from gearlab.runtime.languages import language, plain

Parts = dict[str, SafeString]

WORKING = "working"
# A drawing's part has this before its key.
DRAWING = "drawing-"
MODEL_FILES = DRAWING + "model-files"


class SheetDisplay:
    """The parts of a sheet that was just calculated, or of a frozen one.

    `folder` is where a frozen sheet's drawings are. Any other sheet's are drawn from a signed link.
    A `brief` display has no figures, and leaves the working to the PDF.
    A finding links to its field if that is among the `beside_fields`.
    The working and the drawings are folded. If `unfolded` is given, only those that it names have content.
    """

    def __init__(
        self,
        sheet: Sheet,
        folder: str = "",
        *,
        brief: bool = False,
        beside_fields: Container[str | None] = (),
        unfolded: Container[str] | None = None,
    ) -> None:
        self._sheet, self._folder, self._unfolded = sheet, folder, unfolded
        self._brief, self._beside_fields = brief, beside_fields
        self._notation = HtmlNotation(language())

    def parts(self, *, drawings: bool = True, in_3d: bool = False) -> Parts:
        """In the order of the page. `in_3d` offers a worm pair's model, which needs results.html's script."""
        pair = shown_pair(self._sheet) if in_3d else None
        return {
            "outcome": self._outcome(),
            **({"pair-3d": _pair_part(language().code, pair)} if pair else {}),
            **dict(self._featured()),
            **self._working(),
            **dict(self._drawings() if drawings else ()),
            **(self._models() if drawings else {}),
        }

    def summary(self) -> SafeString:
        """The verdict and the headline in one line."""
        return _recurring_part("summary", **self._headline)

    @cached_property
    def _headline(self) -> dict[str, Hashable]:
        verdict, html = self._sheet.verdict, self._html
        headline = tuple(
            (quantity.key, html(quantity.name), html(quantity.symbol), html(amount))
            for quantity, amount in self._sheet.headline
        )
        if verdict is None:
            return {"headline": headline}
        return {
            "headline": headline,
            "level": verdict.level,
            "code": verdict.code,
            "title": html(verdict.title),
        }

    def _outcome(self) -> SafeString:
        findings = tuple(
            (
                each.code,
                each.level,
                self._html(each.message),
                self._link_of(each),
            )
            for each in self._sheet.findings
        )
        links = tuple(
            (self._html(each.label), each.kind, query_of(each.inputs))
            for each in self._sheet.links
            if settings.OPEN_CALCULATORS
        )
        return _recurring_part("outcome", findings=findings, links=links, **self._headline)

    def _link_of(self, finding: Finding) -> str | None:
        return finding.field if finding.field in self._beside_fields else None

    def _featured(self) -> Iterator[tuple[str, SafeString]]:
        keys = ("marks", *CATALOGUE[self._sheet.kind].featured)
        sections = (
            section
            for section in self._sheet.sections
            if any(isinstance(block, Table | Figure) and block.key in keys for block in section.blocks)
        )
        blocks = (block for section in sections for block in pruned(section.blocks))
        by_key = {block.key: block for block in blocks if isinstance(block, Table | Figure)}
        for key in keys:
            block = by_key.get(key)
            if isinstance(block, Table):
                yield f"table-{key}", self._table(block)
            elif block and not self._brief:
                yield f"figure-{key}", self._figure(block)

    def _figure(self, figure: Figure) -> SafeString:
        address = figure_address(self._sheet, figure)
        captions = {"caption": self._html(figure.caption), "description": plain(figure.caption)}
        return _recurring_part("figure", key=figure.key, address=address, **captions)

    def _table(self, table: Table) -> SafeString:
        """The cells are joined here, because a template takes longer over them than the calculation does."""
        head = "".join(f'<th scope="col">{self._notation.phrase(cell)}</th>' for cell in table.head)
        rows = "\n".join(map(self._row, table.rows))
        # The report's numbers mean nothing on a page. Only the lab's main table has one, from the manual.
        number = "2.1" if table.key == "parameters" else ""
        context = {"key": table.key, "number": number, "title": self._html(table.title)}
        return _part("table", head=mark_safe(head), rows=mark_safe(rows), **context)

    def _row(self, row: Row) -> str:
        name, *values = map(self._notation.phrase, row.cells)
        level = row.field and self._sheet.level_of(row.field)
        opening = f'<tr class="{level}">' if level else "<tr>"
        return f'{opening}<th scope="row">{name}</th>{"".join(f"<td>{value}</td>" for value in values)}</tr>'

    def _working(self) -> Parts:
        if self._brief or not self._sheet.steps:
            return {}
        if self._has_content(WORKING):
            return {WORKING: _part("working", chapters=self._steps())}
        return {WORKING: _recurring_part("working")}

    def _steps(self) -> list[tuple[Phrase, list[Entry]]]:
        chapters = (
            (
                heading.title,
                [replace(each, number="") for each in heading.entries if isinstance(each.block, Step)],
            )
            for heading in outline(self._sheet, with_drawings=False)
        )
        return [(title, entries) for title, entries in chapters if entries]

    def _drawings(self) -> Iterator[tuple[str, SafeString]]:
        for place, figure in enumerate(self._sheet.blocks(Figure)):
            name = DRAWING + figure.key
            context = {"key": figure.key, "caption": self._html(figure.caption), "first": not place}
            if self._has_content(name):
                yield name, _part("drawing", files=self._files, description=plain(figure.caption), **context)
            else:
                yield name, _recurring_part("drawing", **context)

    def _models(self) -> Parts:
        if not has_models(self._sheet):
            return {}
        if self._has_content(MODEL_FILES):
            return {MODEL_FILES: _part("model_files", files=self._files, offers=offers())}
        return {MODEL_FILES: _recurring_part("model_files")}

    @cached_property
    def _files(self) -> dict[str, Any]:
        """Where the drawings can be downloaded."""
        folder = self._folder or reverse("calculators:drawing", args=["name", "svg"]).removesuffix("name.svg")
        query = "" if self._folder else signed_query(self._sheet)
        return {"folder": folder, "query": query, "formats": tuple(MEDIA_TYPES)}

    def _html(self, phrase: Phrase) -> SafeString:
        return mark_safe(self._notation.phrase(phrase))

    def _has_content(self, name: str) -> bool:
        return self._unfolded is None or name in self._unfolded


class FormDisplay:
    """The results beside a form: what is refused or still missing, and the results that stand without it."""

    def __init__(
        self, form: CalculatorForm, *, shareable: bool = False, unfolded: Container[str] | None = None
    ) -> None:
        self._form, self._shareable = form, shareable
        sheet = form.shown_sheet
        self._display = SheetDisplay(sheet, beside_fields=form.asked, unfolded=unfolded) if sheet else None

    def parts(self) -> Parts:
        if self._display is None:
            return {"problems": _part("problems", form=self._form)}
        if self._form.problems:
            # A download or a link would go on without the refused values, and not say so.
            standing = self._display.parts(drawings=False, in_3d=True)
            return {"problems": _part("problems", form=self._form), **standing}
        parts = self._display.parts(in_3d=True)
        if self._shareable:
            parts["share"] = _part("share", kind=self._form.calculator.kind, query=self._form.query)
        return parts

    def summary(self) -> SafeString:
        if self._display and not self._form.problems:
            return self._display.summary()
        return _part("problems_summary", form=self._form)


def _part(template: str, **context: object) -> SafeString:
    return render_to_string(f"calculators/parts/{template}.html", context)


def _recurring_part(template: str, **context: Hashable) -> SafeString:
    """A part that most updates repeat, so it is rendered once. Its context is plain values."""
    return _part_in_language(language().code, template, **context)


@lru_cache(maxsize=1024)
def _pair_part(language_code: str, pair: DrawnPair) -> SafeString:
    return _part("pair_3d", address=model_address(pair), hand_is_assumed=pair.hand is None)


@lru_cache(maxsize=2048)
def _part_in_language(language_code: str, template: str, /, **context: Hashable) -> SafeString:
    return _part(template, **context)
