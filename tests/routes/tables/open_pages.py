from tests.routes.scene import Route, everyone


def lab(scene):
    return ["worm-lab"]


ROUTES = [
    Route("home", "get", everyone(200)),
    Route("health", "get", everyone(200)),
    Route("calculators:index", "get", everyone(200)),
    Route("calculators:page", "get", everyone(200), lab),
    Route("calculators:live", "post", everyone(200), lab),
    Route("calculators:figure", "get", everyone(404)),
    Route("calculators:pair-model", "get", everyone(404)),
    Route("calculators:drawing", "get", everyone(404), lambda scene: ["mesh", "svg"]),
    Route("calculators:openapi", "get", everyone(200)),
    Route("calculators:api-calc", "post", everyone(400), lab),
    Route("calculators:api-report", "post", everyone(400), lab),
    Route("guide:page", "get", everyone(200)),
    Route("guide:model", "get", everyone(200), lambda scene: ["below"]),
]
