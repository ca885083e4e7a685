from tests.routes.scene import IN, Route, author_only, of

ROUTES = [
    Route("carry_over:lab", "get", (IN, 302, 200, 302, 302, 302)),
    Route("carry_over:compare", "get", (IN, 302, 302, 404, 404, 404), of("assignment")),
    Route("carry_over:compare", "post", (IN, 302, 200, 404, 404, 404), of("assignment"), {"z2": "41"}),
    Route("carry_over:carry", "post", author_only(302), of("draft"), {"seen": 0, "attempt": 1}),
]
