"""The routes of a student's work."""

from django.urls import URLPattern, path
from django.urls.resolvers import RoutePattern
from django.views.defaults import page_not_found

from gearlab.classroom.submissions.views import (
    bench,
    course,
    hand_in,
    news,
    offline,
    pdfs,
    typing,
    withdrawal,
    work,
)


class NameOnly(URLPattern):
    """A name for an address that another app owns. Links can be made with it, but it answers no request."""

    def __init__(self, route: str, name: str) -> None:
        super().__init__(RoutePattern(route, name, is_endpoint=True), page_not_found, name=name)

    def resolve(self, path: str) -> None:
        return None


app_name = "submissions"
urlpatterns = [
    # `review` owns these two, which students and instructors share. The names are released ones.
    NameOnly("courses/<int:pk>/", name="course"),
    NameOnly("versions/<slug:receipt>/", name="version"),
    path("assignments/<int:pk>/", course.open_assignment, name="assignment"),
    path("work/<int:pk>/", work.work, name="work"),
    path("work/<int:pk>/save", typing.save, name="save"),
    path("work/<int:pk>/live", typing.live, name="live"),
    path("work/<int:pk>/news", news.news, name="news"),
    path("work/<int:pk>/bench/<slug:name>", bench.file, name="bench"),
    path("work/<int:pk>/hand-in/", hand_in.summary_page, name="summary"),
    path("work/service-worker.js", offline.service_worker, name="service-worker"),
    path("work/<int:pk>/draft.pdf", pdfs.preview, name="preview"),
    path("versions/<slug:receipt>/withdraw/", withdrawal.withdraw, name="withdraw"),
    path("versions/<slug:receipt>/<slug:language>.pdf", pdfs.version_pdf, name="pdf"),
    path("versions/<slug:receipt>/drawings/<slug:name>.<slug:file_format>", pdfs.drawing, name="drawing"),
]
