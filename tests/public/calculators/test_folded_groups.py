"""A group that is seldom needed starts folded, and never hides what was typed."""


def test_a_folded_group_opens_by_keyboard_and_stays_open_once_it_has_a_value(new_page):
    page = new_page()
    page.goto("/calc/spur/?example#refinements")
    hardness = page.locator("[name=hardness1]")
    assert not hardness.is_visible()
    page.locator("details:has([name=hardness1]) > summary").press("Enter")
    assert hardness.is_visible()
    page.goto("/calc/spur/?hardness1=300#refinements")
    assert hardness.is_visible()


def test_enter_passes_over_folded_groups(new_page):
    page = new_page()
    page.goto("/calc/worm/?example#refinements")
    group = page.locator("#refinements details").first
    group.locator("summary").click()
    group.locator("input[type=text]").last.press("Enter")
    assert page.evaluate("document.activeElement.dataset.onward") == "conclusions"
