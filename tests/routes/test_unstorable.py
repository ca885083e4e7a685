"""Every route, given what PostgreSQL cannot hold or compare: NUL, a vast integer, an over-long text."""

import re
from copy import deepcopy

import pytest
from django.db import transaction
from django.test import Client
from django.urls import reverse

from tests.routes.scene import make_scene
from tests.routes.test_routes import TABLE
from tests.support.classroom import client_of

# The last is within a name's 100 characters, but 1,800 once it is normalised for a key.
UNSTORABLE = ("a\0b", "9" * 30, "ґ" * 300, "\ufdfa" * 100)
_NAME = re.compile(r'<(?:input|textarea|select|button)\b[^>]*\bname="([^"]+)"')
_QUERY = ("code", "group", "assignment", "page", "state", "of", "next")
_MOST_BOXES = 4
_STORE_NOTHING = ("calculators:", "guide:")

pytestmark = pytest.mark.django_db


def undone(client, method, url, data=None):
    with transaction.atomic():
        response = getattr(client, method)(url, data)
        transaction.set_rollback(True)
    return response


def spoilt_addresses(url, arguments):
    for argument in arguments:
        value = "9" * 30 if isinstance(argument, int) else "a%00b"
        yield re.sub(rf"(?<=/){re.escape(str(argument))}\b", value, url)


def spoilt_forms(page, sound):
    """The table's own boxes one at a time, and then all the other boxes that the page has."""
    boxes = _NAME.findall(page.text) if "html" in page.get("Content-Type", "") else []
    for value in UNSTORABLE[:3]:
        yield from ({**sound, name: value} for name in list(sound)[:_MOST_BOXES])
        yield {**dict.fromkeys(boxes, value), **sound}


def spoilt_requests(client, route, arguments):
    url = reverse(route.name, args=arguments)
    yield from ((address, route.data) for address in spoilt_addresses(url, arguments))
    if route.method == "post":
        yield from ((url, form) for form in spoilt_forms(undone(client, "get", url), route.data or {}))
    elif url.endswith("/"):
        yield from ((url, dict.fromkeys(_QUERY, value)) for value in UNSTORABLE[:2])


def test_no_route_fails_on_it():
    scene, failures = make_scene(), []
    clients = [client_of(person) for person in scene.people]
    for route in TABLE:
        if route.name.startswith(_STORE_NOTHING):
            continue
        admitted = (each for each, got in zip(clients, route.expected, strict=True) if got in (200, 302))
        client = Client(raise_request_exception=False)
        client.cookies = deepcopy(next(admitted, clients[0]).cookies)
        with transaction.atomic():
            for url, data in spoilt_requests(client, route, route.arguments(scene)):
                if (response := undone(client, route.method, url, data)).status_code >= 500:
                    failures.append((route.name, url, response.exc_info))
            transaction.set_rollback(True)
    assert failures == []


@pytest.mark.parametrize("value", UNSTORABLE, ids=range(len(UNSTORABLE)))
def test_a_stranger_cannot_break_signing_in_or_joining_with_it(value):
    join = reverse("courses:join", args=[make_scene().course.code])
    sound = {
        "last_name": "Sample",
        "first_name": "New",
        "login": "new",
        "password": "bronze rim",
        "group": "1",
    }
    assert {undone(Client(), "post", join, {**sound, name: value}).status_code for name in sound} <= {
        200,
        302,
    }
    wrong = {"username": value, "password": "wrong", "next": value, value: value}
    assert Client().post("/sign-in/?a=%00", wrong, headers={"User-Agent": "x" * 999}).status_code == 200


def test_a_session_cookie_with_a_nul_is_no_session():
    response = Client().get("/courses/", headers={"Cookie": r'sessionid="abcdefgh\000"'})
    assert response["Location"].startswith("/sign-in/")
