"""A live update: the answer to a form that is being typed into, which `workspace.js` puts in place.

The page says which versions of the results' parts it has, and which parts are unfolded. The update lists
every part with its version, and has the HTML of those that the page lacks. The server remembers nothing.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from hashlib import blake2b
from typing import Any, Self

from django.http import JsonResponse
from django.template.loader import render_to_string

from gearlab.public.calculators.display import DRAWING, FormDisplay
from gearlab.public.calculators.forms import CalculatorForm
from gearlab.public.calculators.progress import progress_of

Json = dict[str, Any]


@dataclass(frozen=True)
class PageState:
    """What a page says of itself when it asks for an update.

    A page from release 0.1 says nothing. It knows no parts, and takes the results `in_one_piece`.
    `behind` says that the server has fallen behind.
    """

    versions: frozenset[str]
    unfolded: frozenset[str]
    final: bool
    in_one_piece: bool
    behind: bool = False

    @classmethod
    def of(cls, posted: Mapping[str, Any], *, behind: bool = False) -> Self:
        versions, unfolded = (frozenset(posted.get(name, "").split()) for name in ("have", "unfolded"))
        return cls(
            versions, unfolded, final="final" in posted, in_one_piece="have" not in posted, behind=behind
        )

    @property
    def can_wait(self) -> bool:
        """A student who presses the button is always answered, and so is a page that cannot ask again."""
        return self.behind and not (self.final or self.in_one_piece)

    @property
    def shows_downloads(self) -> bool:
        return self.in_one_piece or any(name.startswith(DRAWING) for name in self.unfolded)


def live_update(form: CalculatorForm, page: PageState, *, shareable: bool = False) -> Json:
    verdict = form.sheet.verdict if form.sheet else None
    display = FormDisplay(form, shareable=shareable, unfolded=None if page.in_one_piece else page.unfolded)
    update: Json = {
        "summary": display.summary(),
        "notes": _notes(form),
        "calculated": form.shown_sheet is not None,
        "alarm": "refused" if form.refused else verdict and verdict.level,
    }
    if page.in_one_piece:
        context = {"parts": display.parts(), "calculated": update["calculated"]}
        return {**update, "results": render_to_string("calculators/sheet.html", context)}
    parts = [_part(name, html, page) for name, html in display.parts().items()]
    return {**update, "parts": parts, "progress": progress_of(form)}


def json_response(answer: Json) -> JsonResponse:
    """In UTF-8, since escapes would make Ukrainian three times as long."""
    return JsonResponse(answer, json_dumps_params={"ensure_ascii": False})


def _notes(form: CalculatorForm) -> Json:
    return {
        bound.field.key: {
            "html": render_to_string("calculators/notes.html", {"bound": bound}),
            "invalid": bound.invalid,
        }
        for bound in form.noted
    }


def _part(name: str, html: str, page: PageState) -> Json:
    version = blake2b(html.encode(), digest_size=8).hexdigest()
    return {"name": name, "version": version} | ({} if version in page.versions else {"html": html})
