from tests.routes.scene import Route, instructor_only, of

ROUTES = [
    Route("rosters:import", "get", instructor_only(200), of("course")),
    Route("rosters:import", "post", instructor_only(200), of("course"), {"pasted": "Зразковий Євген"}),
    Route("rosters:import", "post", instructor_only(302), of("course"), {"previewed": "stale"}),
]
