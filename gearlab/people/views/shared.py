"""What these pages have in common."""

from ipaddress import ip_address

from django.http import HttpRequest, HttpResponse, QueryDict
from django.http.request import split_domain_port
from django.shortcuts import get_object_or_404, redirect
from django.utils.safestring import SafeString

from gearlab.accounts.models import User
from gearlab.address import link_to
from gearlab.courses.models import Course
from gearlab.qr import qr_svg


class Link:
    """A page's full address, for people to scan or to type."""

    def __init__(self, request: HttpRequest, path: str) -> None:
        self.address = link_to(request, path)
        self.host = split_domain_port(request.get_host())[0]

    def __str__(self) -> str:
        return self.address

    @property
    def qr(self) -> SafeString:
        return qr_svg(self.address)

    @property
    def is_local(self) -> bool:
        """Whether it opens on the server's own computer and nowhere else."""
        try:
            address = ip_address(self.host.strip("[]"))
        except ValueError:
            return self.host == "localhost"
        return address.is_loopback or address.is_unspecified


def taught(user: User, pk: int) -> Course:
    return get_object_or_404(Course.objects.taught_by(user), pk=pk)


def posted(request: HttpRequest) -> QueryDict | None:
    return request.POST if request.method == "POST" else None


def to_list(course: Course) -> HttpResponse:
    return redirect("people:list", course.pk)
