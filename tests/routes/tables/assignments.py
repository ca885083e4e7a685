from tests.routes.scene import Route, instructor_only, of

_DETAILS = {"kind": "worm-lab", "mode": "assisted", "team_size": "1"}

ROUTES = [
    Route("assignments:list", "get", instructor_only(200), of("course")),
    Route("assignments:new", "get", instructor_only(200), of("course")),
    Route("assignments:new", "post", instructor_only(302), of("course"), _DETAILS),
    Route("assignments:edit", "get", instructor_only(200), of("assignment")),
    Route("assignments:edit", "post", instructor_only(302), of("assignment"), _DETAILS),
    Route("assignments:release", "post", instructor_only(302), of("assignment"), {"released": "1"}),
    Route("assignments:delete", "get", instructor_only(200), of("assignment")),
    Route("assignments:delete", "post", instructor_only(200), of("assignment"), {"drafts": "0"}),
]
