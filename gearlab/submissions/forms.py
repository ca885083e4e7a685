from django import forms
from django.http import QueryDict
from django.utils.translation import gettext, gettext_lazy

from calculations.text import Text
from gearlab.accounts.fields import ProseField
from gearlab.courses.fields import ScoreField
from gearlab.courses.models import Assignment
from gearlab.submissions.models import State


class DecisionForm(forms.Form):
    """The button that was pressed gives the `outcome`. Returning needs a comment, and accepting a score."""

    comment = ProseField(label=gettext_lazy("Comment for the student"), max_length=10_000, required=False)

    def __init__(self, data: QueryDict | None, assignment: Assignment) -> None:
        super().__init__(data)
        self.accepts = self.data.get("outcome") == State.ACCEPTED
        top = assignment.top_score
        self.fields["score"] = ScoreField(Text("Score"), least=0, most=float(top), required=False)
        limit = self.fields["score"].prepare_value(top)
        self.fields["score"].help_text = gettext("From 0 to %(top)s.") % {"top": limit}

    def clean(self) -> None:
        if self.accepts and "score" not in self.errors and self.cleaned_data["score"] is None:
            self.add_error("score", gettext("Give a score to accept the work."))
        if not self.accepts and self.cleaned_data.get("comment") == "":
            self.add_error("comment", gettext("Say what to mend before you return the work."))
