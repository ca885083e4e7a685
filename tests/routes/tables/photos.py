from tests.routes.scene import IN, Route, author_only, of


def photo_of(work):
    return work.photos.create(first_version=1, content=b"picture", preview=b"picture").pk


ROUTES = [
    Route("photos:list", "get", author_only(200), of("draft")),
    Route("photos:list", "post", author_only(302), of("draft")),
    Route("photos:remove", "post", author_only(302), lambda scene: [scene.draft.pk, photo_of(scene.draft)]),
    Route("photos:picture", "get", author_only(200), lambda scene: [photo_of(scene.draft), "full"]),
    Route(
        "photos:picture", "get", (IN, 200, 404, 200, 404, 404), lambda scene: [photo_of(scene.work), "small"]
    ),
]
