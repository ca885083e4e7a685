from gearlab.classroom.submissions.drafts import start
from tests.routes.scene import IN, Route, author_only, everyone, of
from tests.support.classroom import draft_form

_FORM = draft_form({"edits": "{}"})
_CONFIRMATION = {"attempt": 1, "snapshot": '{"typed": {}, "facts": {}}'}
_AUTHOR_AND_INSTRUCTOR = (IN, 200, 404, 200, 404, 404)


def _bench_file(scene):
    work = start(scene.course.assignments.create(reducers="virtual"), scene.enrolment)
    return [work.pk, "shapes"]


ROUTES = [
    Route("submissions:assignment", "get", (IN, 302, 302, 302, 404, 404), of("assignment")),
    Route("submissions:work", "get", author_only(200), of("draft")),
    Route("submissions:work", "post", author_only(302), of("draft"), _FORM),
    Route("submissions:save", "post", (401, 200, 404, 404, 404, 404), of("draft"), _FORM),
    Route("submissions:live", "post", (401, 200, 404, 404, 404, 404), of("draft"), _FORM),
    Route("submissions:news", "get", (401, 200, 404, 404, 404, 404), of("draft")),
    Route("submissions:bench", "get", (401, 200, 404, 404, 404, 404), _bench_file),
    Route("submissions:summary", "get", author_only(200), of("draft")),
    Route("submissions:summary", "post", author_only(302), of("draft"), _CONFIRMATION),
    Route("submissions:service-worker", "get", everyone(200)),
    Route("submissions:preview", "get", author_only(302), of("draft")),
    Route("submissions:withdraw", "get", author_only(200), lambda scene: [scene.version.receipt]),
    Route("submissions:withdraw", "post", author_only(302), lambda scene: [scene.version.receipt]),
    Route("submissions:pdf", "get", _AUTHOR_AND_INSTRUCTOR, lambda scene: [scene.version.receipt, "en"]),
    Route(
        "submissions:drawing",
        "get",
        _AUTHOR_AND_INSTRUCTOR,
        lambda scene: [scene.version.receipt, "tolerances", "svg"],
    ),
    Route(
        "submissions:drawing",
        "get",
        _AUTHOR_AND_INSTRUCTOR,
        lambda scene: [scene.version.receipt, "worm", "glb"],
    ),
]
