from playwright.sync_api import expect

from gearlab.classroom.teams.changes import invite, join
from tests.support.classroom import make_assignment, make_work, saved, sign_in


def open_draft(page, work, login):
    page.goto(work.get_absolute_url())
    sign_in(page, login)
    return page


def type_and_save(page, **texts):
    for name, text in texts.items():
        page.fill(f"#id_{name}", text)
    expect(page.locator("#save-state [data-when=saved]")).to_be_visible()


def test_a_tab_left_open_while_joining_on_a_phone_keeps_its_text_and_says_where_to_go(
    new_page, transactional_db
):
    assignment = make_assignment(team_size=2)
    team, own = make_work(assignment, "ann"), make_work(assignment, "bob")
    page = open_draft(new_page(), own, "bob")
    join(invite(team), own.team[0])
    page.fill("#id_z2", "32")
    with page.expect_popup() as opened:
        page.get_by_role("link", name="Open your work in a new tab").click()
    expect(opened.value.locator("#team")).to_contain_text("Sample Ann, Sample Bob")
    expect(page.locator("#id_z2")).to_have_value("32")


def test_two_teammates_merge_different_fields_and_are_asked_about_the_same_one(new_page, transactional_db):
    assignment = make_assignment(team_size=2)
    team = make_work(assignment, "ann")
    ann, bob = (
        open_draft(new_page(), team, "ann"),
        open_draft(new_page(), make_work(assignment, "bob"), "bob"),
    )
    ann.get_by_role("button", name="Invite a teammate").click()
    type_and_save(bob, b2_1="28")
    bob.get_by_role("link", name="I have a team's code").click()
    bob.fill("#code", ann.inner_text("#team-code"))
    bob.press("#code", "Enter")
    bob.get_by_role("button", name="Join the team").click()
    expect(bob.locator("#team")).to_contain_text("Sample Ann, Sample Bob")

    type_and_save(ann, z1="1", z2="32")
    expect(ann.locator("#id_b2_1")).to_have_value("28")
    bob.fill("#id_z2", "40")
    bob.fill("#id_da1_1", "37,8")
    expect(bob.locator("#clash q")).to_have_text("32")
    expect(bob.locator("#id_z1")).to_have_value("1")
    assert saved(team)["z2"] == "32"
    bob.get_by_role("button", name="Keep what I typed").click()
    type_and_save(bob)
    assert saved(team) == {"z1": "1", "z2": "40", "da1_1": "37,8", "b2_1": "28"}
