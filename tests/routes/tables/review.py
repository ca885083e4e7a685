from tests.routes.scene import IN, Route, instructor_only, of


def receipt(scene):
    return [scene.version.receipt]


ROUTES = [
    *(
        route
        for course, version in (
            ("submissions:course", "submissions:version"),
            ("review:queue", "review:screen"),
        )
        for route in (
            Route(course, "get", (IN, 200, 200, 200, 404, 404), of("course")),
            Route(version, "get", (IN, 200, 404, 200, 404, 404), receipt),
            Route(
                version, "post", instructor_only(302), receipt, {"outcome": "accepted", "score": 1, "seen": 0}
            ),
        )
    ),
    Route("review:clean", "get", instructor_only(200), of("assignment")),
    Route("review:clean", "post", instructor_only(302), of("assignment")),
    Route("review:class", "get", instructor_only(200), of("assignment")),
    Route("review:undo", "post", instructor_only(302), of("assignment")),
]
