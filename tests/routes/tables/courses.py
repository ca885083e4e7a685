from tests.routes.scene import IN, Route, everyone, instructor_only, of

ROUTES = [
    Route("courses:list", "get", (IN, 200, 200, 200, 200, 200)),
    Route("courses:new", "get", (IN, 404, 404, 200, 200, 200)),
    Route("courses:new", "post", (IN, 404, 404, 200, 200, 200), data={"title": ""}),
    Route("courses:edit", "get", instructor_only(200), of("course")),
    Route("courses:edit", "post", instructor_only(200), of("course"), {"title": ""}),
    Route("courses:archive", "post", instructor_only(302), of("course"), {"archived": "1"}),
    Route("courses:calculators", "post", instructor_only(302), of("course"), {"closes": "1"}),
    Route("courses:copy", "get", instructor_only(200), of("course")),
    Route("courses:copy", "post", instructor_only(302), of("course"), {"title": "Next term"}),
    Route("courses:find", "get", everyone(200)),
    Route("courses:join", "get", (200, 302, 302, 302, 200, 200), lambda scene: [scene.course.code]),
]
