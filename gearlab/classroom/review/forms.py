"""The form of the review screen."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any
from zlib import crc32

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext, gettext_lazy

from calculations.text import Text
from gearlab.classroom.accounts.fields import LineField, ProseField
from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.fields import ScoreField
from gearlab.classroom.courses.rubric import Criterion
from gearlab.classroom.scores.changes import WorkChange
from gearlab.classroom.submissions.decisions import OutdatedError, accept, send_back
from gearlab.classroom.submissions.models import Review, State, Version
from gearlab.classroom.submissions.proposals import propose
from gearlab.runtime.languages import plain

_LONGEST_COMMENT = 10_000
_LONGEST_FIELD_COMMENT = 1000


class DecisionForm(forms.Form):
    """An instructor's decision on a version.

    The button that was pressed gives the `outcome`. Returning needs a comment, and accepting a score.

    It starts from the decision `earlier`, if there is one, and otherwise from what GearLab proposes. If the
    rules have changed since that decision, it starts from the points that a regrade would give.
    """

    comment = ProseField(
        label=gettext_lazy("Comment for the student"), max_length=_LONGEST_COMMENT, required=False
    )

    def __init__(
        self,
        data: QueryDict | None,
        version: Version,
        earlier: Review | None = None,
        change: WorkChange | None = None,
    ) -> None:
        super().__init__(data)
        self.version, self.assignment = version, version.submission.assignment
        self.proposal = propose(version)
        self.outcome = self.data.get("outcome")
        self.reused = [ProseField().to_python(text).strip() for text in data.getlist("saved")] if data else []
        # A box is named after its criterion, so that points cannot land on a rubric changed meanwhile.
        self.criteria = {
            f"points_{place}_{crc32(repr(criterion.stored()).encode()):x}": criterion
            for place, criterion in enumerate(self.assignment.criteria)
        }
        self._add_points()
        self._add_penalty(earlier or version.review)
        self._add_field_comments()
        if earlier:
            self.initial = self._as_decided(earlier) | (self._as_regraded(change) if change else {})

    def points(self) -> Iterator[tuple[forms.BoundField, Criterion | None, Decimal]]:
        """Each box of points, with its criterion and its limit. Its field's `initial` is the proposal."""
        if not self.criteria:
            yield self["score"], None, self.assignment.top_score
        for name, criterion in self.criteria.items():
            yield self[name], criterion, criterion.points

    def clean(self) -> None:
        if self.outcome == State.ACCEPTED:
            self._require_points()
        elif self.outcome == State.RETURNED and not (self.errors or self._comment or self._field_comments):
            self.add_error("comment", gettext("Say what to mend before you return the work."))
        if len(self._comment) > _LONGEST_COMMENT:
            message = gettext("With the saved comments, this is longer than %(limit)d characters.")
            self.add_error("comment", message % {"limit": _LONGEST_COMMENT})

    def save(self, instructor: User, *, seen: int) -> Review:
        """Record the decision. Raises `OutdatedError`."""
        version, comment, on_fields = self.version, self._comment, self._field_comments
        if self.outcome == State.RETURNED:
            return send_back(version, instructor, comment, field_comments=on_fields, seen=seen)
        award = self.proposal.add_up([self.cleaned_data[name] for name in self._boxes], self._penalty)
        if award is None or self.data.get("rules", self.proposal.token) != self.proposal.token:
            raise OutdatedError(
                gettext(
                    "Your decision was not recorded: the rules for this work have just changed. "
                    "Check the points, and send it again."
                )
            )
        score, _, marks, penalty = award
        return accept(
            version,
            instructor,
            score,
            comment,
            marks=marks,
            penalty=penalty,
            field_comments=on_fields,
            seen=seen,
        )

    @property
    def _boxes(self) -> list[str]:
        return list(self.criteria or ["score"])

    @property
    def _penalty(self) -> Decimal:
        """An emptied box waives it. A page that had no box leaves it as proposed."""
        if "penalty" not in self.data:
            return self.proposal.penalty
        return self.cleaned_data.get("penalty") or Decimal(0)

    @property
    def _comment(self) -> str:
        typed = self.cleaned_data.get("comment", "").strip()
        return "\n".join(filter(None, [*(text for text in self.reused if text not in typed), typed]))

    @property
    def _field_comments(self) -> dict[str, str]:
        texts = {field.key: self.cleaned_data.get(f"on_{field.key}") for _, field in self.version.asked}
        return {key: text for key, text in texts.items() if text}

    def _add_points(self) -> None:
        for (name, criterion), proposed in zip(self.criteria.items(), self.proposal.points, strict=False):
            self._add_score(name, criterion.points, proposed)
            self.fields[name].label = criterion.title
        if not self.criteria:
            self._add_score("score", self.assignment.top_score, self.proposal.points[0])

    def _add_penalty(self, earlier: Review | None) -> None:
        if self.proposal.penalty or (earlier and earlier.penalty) or "penalty" in self.data:
            self.fields["penalty"] = ScoreField(
                Text("Penalty for lateness"),
                least=0,
                most=float(self.assignment.top_score),
                required=False,
                initial=self.proposal.penalty,
            )

    def _add_score(self, name: str, most: Decimal, proposed: Decimal | None) -> None:
        field = ScoreField(Text("Score"), least=0, most=float(most), required=False, initial=proposed)
        field.widget.attrs["data-most"] = str(most)
        self.fields[name] = field

    def _add_field_comments(self) -> None:
        for _, field in self.version.asked:
            label = gettext("Comment on: %(field)s") % {"field": plain(field.label)}
            attributes = {"form": "decision", "list": "saved-texts", "autocomplete": "off"}
            self.fields[f"on_{field.key}"] = LineField(
                max_length=_LONGEST_FIELD_COMMENT,
                required=False,
                widget=forms.TextInput({**attributes, "aria-label": label, "placeholder": "+"}),
            )

    def _as_decided(self, review: Review) -> dict[str, Any]:
        earned = dict(review.scored)
        points = {name: earned[each] for name, each in self.criteria.items() if each in earned}
        score = {} if review.score is None else {"score": review.before_penalty}
        penalty = {} if review.score is None else {"penalty": self._penalty_as_decided(review)}
        on_fields = {f"on_{key}": text for key, text in review.field_comments.items()}
        return {"comment": review.comment, **points, **score, **penalty, **on_fields}

    def _penalty_as_decided(self, review: Review) -> Decimal:
        """One that took the whole score was cut short, and applies in full if the points are raised."""
        return review.penalty if review.score else max(review.penalty, self.proposal.penalty)

    def _as_regraded(self, change: WorkChange) -> dict[str, Any]:
        points = [None] * len(self._boxes) if change.stays_whole else change.points
        return {**dict(zip(self._boxes, points, strict=True)), "penalty": change.penalty.new}

    def _require_points(self) -> None:
        for name in self._boxes:
            if name not in self.errors and self.cleaned_data[name] is None:
                self.add_error(name, gettext("Give a score to accept the work."))
