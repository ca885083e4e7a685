from tests.routes.scene import IN, Route, instructor_only, of
from tests.support.classroom import draft_form


def receipt(scene):
    return [scene.version.receipt]


ROUTES = [
    Route("submissions:course", "get", (IN, 200, 200, 200, 404, 404), of("course")),
    Route("submissions:version", "get", (IN, 200, 404, 200, 404, 404), receipt),
    Route("submissions:version", "post", instructor_only(200), receipt, draft_form({})),
]
