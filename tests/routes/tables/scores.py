from gearlab.classroom.courses.models import Assignment
from tests.routes.scene import Route, instructor_only, of


def defended(scene):
    Assignment.objects.update(defence_points=10)
    return [scene.version.receipt]


ROUTES = [
    Route("scores:regrade", "get", instructor_only(200), of("assignment")),
    Route(
        "scores:regrade", "post", instructor_only(302), of("assignment"), {"action": "apply", "listed": "x"}
    ),
    Route("scores:defence", "get", instructor_only(200), defended),
    Route("scores:defence", "post", instructor_only(302), defended, {"top": "10.00"}),
]
