from tests.routes.scene import Route, everyone

ROUTES = [
    Route("bench:start", "get", everyone(302)),
    Route("bench:page", "get", everyone(200), lambda scene: [1]),
    Route("bench:live", "post", everyone(200), lambda scene: [1]),
    Route("bench:file", "get", everyone(400), lambda scene: [1, "patch"]),
]
