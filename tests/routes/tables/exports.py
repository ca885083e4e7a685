from tests.routes.scene import Route, everyone, instructor_only, of

ROUTES = [
    Route("exports:gradebook", "get", instructor_only(200), of("course")),
    Route("exports:gradebook-file", "get", instructor_only(200), lambda scene: [scene.course.pk, "csv"]),
    Route("exports:reports", "get", instructor_only(200), of("assignment")),
    Route("exports:zip", "get", instructor_only(200), of("assignment")),
    Route("exports:check", "get", everyone(200), lambda scene: [scene.version.seal]),
]
