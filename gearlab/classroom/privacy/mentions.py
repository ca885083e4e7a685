"""Finding and redacting a person's name in work that stays after their account is erased."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

from django.db.models import Model, QuerySet

from calculations.archive import with_texts
from gearlab.classroom.privacy.names import Names, WorkRedactors
from gearlab.classroom.submissions.models import Draft, FrozenSheet, Review, StoredPdf, Submission
from gearlab.classroom.teams.models import SetAside

_TITLE_PAGE = ("student", "instructor", "group", "institution")
_ROWS_AT_ONCE = 20


def _in_comments(redactors: WorkRedactors, comments: Any) -> Any:
    return redactors.prose(comments)


def _in_box(redactors: WorkRedactors, key: str, text: str) -> Any:
    return redactors.title_page(text) if key in _TITLE_PAGE else redactors.prose(text)


def _in_boxes(redactors: WorkRedactors, typed: dict[str, str]) -> Any:
    return {key: _in_box(redactors, key, text) for key, text in typed.items()}


def _in_sheet(redactors: WorkRedactors, frozen: dict[str, Any]) -> Any:
    return frozen and with_texts(frozen, partial(_in_box, redactors))


class _Place(NamedTuple):
    """Columns of a model that hold users' text. `work` is the lookup from the model to its submission."""

    model: type[Model]
    work: str
    columns: tuple[str, ...]
    redact: Callable[[WorkRedactors, Any], Any]


_PLACES = (
    _Place(FrozenSheet, "version__submission", ("data", "withheld_data"), _in_sheet),
    _Place(Draft, "submission", ("typed",), _in_boxes),
    _Place(SetAside, "submission", ("typed",), _in_boxes),
    _Place(Review, "version__submission", ("comment", "field_comments", "regrade_note"), _in_comments),
)


class Mention(NamedTuple):
    """A database row that names the person, with the redacted values of its columns."""

    model: type[Model]
    pk: int
    work: int
    redacted: dict[str, Any]

    def remove(self) -> None:
        self.model._base_manager.filter(pk=self.pk).update(**self.redacted)
        if self.model is FrozenSheet:
            # They are rendered again, from the sheet, when someone asks.
            StoredPdf.objects.filter(version=self.pk).delete()


def mentions(names: Names, works: QuerySet[Submission]) -> Iterator[Mention]:
    for model, way, columns, redact in _PLACES:
        rows = model._base_manager.filter(**{f"{way}__in": works})
        listed = rows.values_list("pk", way, f"{way}__assignment__course", *columns)
        for pk, work, course, *values in listed.iterator(_ROWS_AT_ONCE):
            redacted = [redact(names.in_work(work, course), value) for value in values]
            if redacted != values:
                yield Mention(model, pk, work, dict(zip(columns, redacted, strict=True)))
