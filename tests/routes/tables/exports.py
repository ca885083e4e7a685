from tests.routes.scene import Route, instructor_only, of

ROUTES = [
    Route("exports:gradebook", "get", instructor_only(200), of("course")),
    Route("exports:gradebook-file", "get", instructor_only(200), lambda scene: [scene.course.pk, "csv"]),
]
