from tests.routes.scene import IN, Route, instructor_only, of


def label(scene):
    return [scene.specimen.code]


ROUTES = [
    Route("specimens:list", "get", instructor_only(200), of("course")),
    Route("specimens:new", "get", instructor_only(200), of("course")),
    Route("specimens:new", "post", instructor_only(200), of("course"), {"save": ""}),
    Route("specimens:labels", "get", instructor_only(200), of("course")),
    Route("specimens:edit", "get", instructor_only(200), of("specimen")),
    Route("specimens:edit", "post", instructor_only(200), of("specimen"), {"save": ""}),
    Route("specimens:retire", "post", instructor_only(302), of("specimen")),
    Route("specimens:scan", "get", (IN, 200, 200, 302, 404, 404), label),
]
