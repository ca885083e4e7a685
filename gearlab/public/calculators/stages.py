"""A form's stages as its page shows them."""

from dataclasses import dataclass
from typing import NamedTuple

from calculations.inputs import Group
from calculations.stages import Stage
from gearlab.public.calculators.forms import BoundField, CalculatorForm
from gearlab.public.calculators.progress import LABELS, Progress, progress_of


class GroupDisplay(NamedTuple):
    """A group with the fields that the user is asked for."""

    group: Group
    fields: list[BoundField]
    required: bool


@dataclass(frozen=True)
class StageDisplay:
    """A stage with its fields, its progress and its neighbours."""

    stage: Stage
    groups: list[GroupDisplay]
    progress: Progress
    before: Stage | None
    after: Stage | None

    @property
    def progress_label(self) -> str:
        return str(LABELS[self.progress])


def stages_of(form: CalculatorForm) -> list[StageDisplay]:
    fields = {group.key: bound for group, bound in form.groups}
    stages, progress = form.stages, progress_of(form)
    neighbours = [None, *stages, None]
    return [
        StageDisplay(
            stage,
            [GroupDisplay(group, fields[group.key], form.requires(group)) for group in groups],
            progress[stage.key],
            before=neighbours[place],
            after=neighbours[place + 2],
        )
        for place, (stage, groups) in enumerate(stages.items())
    ]
