from playwright.sync_api import expect

from tests.support.browser import reach
from tests.support.classroom import READINGS, make_work, saved, sign_in


def test_a_student_works_over_plain_http_on_the_labs_network(new_page, live_server):
    work, errors = make_work(), []
    page = new_page(base_url=f"http://lab.test:{live_server.thread.port}")
    page.on("console", lambda line: line.type == "error" and errors.append(line.text))
    page.goto(work.get_absolute_url())
    sign_in(page, "student")
    assert page.evaluate("isSecureContext") is False

    with page.expect_response("**/save"):
        page.fill("[name=z2]", "32")
    assert saved(work)["z2"] == "32"
    for name, text in READINGS.items():
        page.fill(f"[name={name}]", text)
    reach(page, "[value=summary]").click()
    page.click("[value=hand-in]")
    expect(page.locator("#receipt")).to_be_visible()
    assert errors == []
