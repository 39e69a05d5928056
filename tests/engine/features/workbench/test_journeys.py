"""What an engineer does in the workbench, in a real browser."""

import re

import pytest
import yaml
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import groundrules
from support import CASES
from workbench_support import Server

CODE = "codes.as1170.4-2007"
MASS = "building.storeys[0].weight"
NO_STOREYS = """\
format: 1
assess: [static, drift]
building: {system: concrete-moment-frame}
codes:
  as1170.4-2018: {location: Melbourne, site_class: Ce, importance_level: 2, detailing: limited}
"""
TWO_WALLS = """\
format: 1
assess: [static, spatial]
building:
  system: walls
  plan: {X: 20 m, Y: 10 m}
  storeys:
    - {name: L1, height: 3 m, mass: 200 t}
  bracing:
    - {name: W1, at: [2 m, 5 m], along: Y, length: 4 m, thickness: 200 mm, modulus: 30 GPa} # west
    - {name: W2, at: [10 m, 0 m], along: X, length: 4 m, thickness: 200 mm, modulus: 30 GPa}
    - {name: W3, at: [10 m, 10 m], along: X, length: 4 m, thickness: 200 mm, modulus: 30 GPa}
codes:
  as1170.4-2018: {location: Melbourne, site_class: Ce, importance_level: 2, ductility: 2, performance_factor: 0.77}
"""


def saved(tab, path):
    tab.press("Save")
    expect(tab.page.locator("#saved")).to_have_text("Saved")
    return yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)


def test_from_two_questions_and_a_pasted_table_to_a_report_that_verifies_and_opens(tab, tmp_path):
    page, code = tab.page, "codes.as1170.4-2018"
    tab.start()
    page.get_by_label("Australia").check()
    page.get_by_label("Project title").fill("First office")
    tab.press("Start")
    expect(tab.verdict).to_have_text("Incomplete")
    expect(tab.field(f"{code}.house")).to_be_hidden()

    page.locator("#missing").get_by_role("link", name="Storeys").click()
    expect(tab.field("building.storeys[0].name")).to_be_focused()
    tab.paste(
        "building.storeys[0].name",
        "Story\tHeight (mm)\tMass (t)\r\nRoof\t4000\t300\r\nL2\t4000\t400\r\nL1\t4500\t400\r\n",
    )
    expect(tab.field("building.storeys[2].name")).to_have_value("Roof")
    tab.fill(f"{code}.location", "Melbourne")
    for label, choice in (("site_class", "Ce"), ("importance_level", "2"), ("detailing", "limited")):
        tab.field(f"{code}.{label}").select_option(choice)
    tab.field("building.system").select_option("concrete-moment-frame")
    # T = 1.25 × 0.075 × 12.5^0.75 = 0.6232 s. V = 0.08 × (1.25 / T) × 0.77 / 2 × 1100 t × 9.80665 = 666.4 kN.
    expect(tab.row("Base shear")).to_contain_text("666.4 kN")
    expect(tab.field(f"{code}.hazard_factor")).to_have_attribute("placeholder", "0.08 (worked out)")

    path = tab.server.folder / "first-office.yaml"
    saved(tab, path)
    assert groundrules.check(path).get("base_shear", direction="X").m_as("kN") == pytest.approx(666.4, abs=0.05)
    with page.expect_download() as download:
        tab.button("Download report").click()
    assert download.value.suggested_filename == "first-office.pdf"
    report = download.value.path().read_bytes()

    tab.start()
    tab.drop(page.locator(".drop"), "issued.pdf", report)
    expect(page.get_by_role("dialog")).to_contain_text("The report agrees")
    tab.press("Open its case")
    expect(tab.row("Base shear")).to_contain_text("666.4 kN")
    assert (tab.server.folder / "first-office-2.yaml").read_bytes() == path.read_bytes()


def test_an_example_is_edited_undone_and_saved_with_nothing_else_changed(tab):
    tab.start()
    tab.page.locator("[data-example=melbourne-office]").click()
    tab.settle()
    path = tab.server.folder / "melbourne-office.yaml"
    before, drift = path.read_text(encoding="utf-8"), tab.row("Separation from the boundary, direction X")
    expect(tab.verdict).to_have_text("Pass")

    distance = tab.field("building.directions.X.boundary_distance")
    distance.select_text()
    distance.press_sequentially("140")
    expect(tab.verdict).to_have_text("Fail")
    expect(drift).to_contain_text("1.25")  # 1 % of 17.5 m, against 140 mm
    expect(drift.locator(".gauge .fill")).to_have_attribute("width", "100.0")
    expect(distance).to_be_focused()

    distance.press("Control+z")
    expect(distance).to_have_value("250")
    expect(tab.verdict).to_have_text("Pass")
    tab.press("Redo")
    saved(tab, path)
    assert path.read_text(encoding="utf-8") == before.replace("250 mm", "140 mm")


def test_a_problem_is_beside_its_field_and_takes_the_verdict_away(tab):
    tab.open(tab.server.example("melbourne-office"))
    tab.fill("building.plan.X", "26 kN")
    expect(tab.field("building.plan.X")).to_have_accessible_description(re.compile("is a force"))
    expect(tab.verdict).to_contain_text("No verdict")
    expect(tab.button("Download report")).to_be_disabled()
    tab.page.locator("#verdict a").click()
    expect(tab.field("building.plan.X")).to_be_focused()
    tab.fill("building.plan.X", "26")
    expect(tab.verdict).to_have_text("Pass")


def test_a_number_opens_its_working_down_to_its_input_and_source(tab):
    tab.open(tab.server.example("melbourne-office"))
    working = tab.page.locator("#working")
    tab.row("Separation from the boundary, direction X").get_by_role("button", name="250 mm").click()
    expect(working).to_contain_text("AS 1170.4")
    working.get_by_role("button", name=re.compile("Input")).first.click()
    expect(working).to_contain_text("melbourne-office.yaml:22")
    working.get_by_role("link", name="Go to its field").click()
    expect(tab.field("building.directions.X.boundary_distance")).to_be_focused()
    tab.page.keyboard.type("0")
    tab.page.keyboard.press("Escape")
    expect(working).to_be_hidden()


def test_a_departure_bars_a_pass_until_it_is_accepted_with_a_reason(tab):
    path = tab.open(tab.server.example("melbourne-office"))
    tab.page.locator(f'[id="group-{CODE}"] [data-unfold]').click()
    tab.fill(f"{CODE}.return_period", "250")
    expect(tab.verdict).to_contain_text("Incomplete")
    reason = tab.page.get_by_label("Your reason")
    reason.fill("ok")
    tab.press("Accept")
    expect(tab.page.locator(".toast.is-error")).to_contain_text("Say why")
    reason.fill("Temporary works: it stands for 5 years.")
    tab.press("Accept")
    expect(tab.verdict).to_contain_text("Pass with a departure")
    assert list(saved(tab, path)["accept"].values()) == ["Temporary works: it stands for 5 years."]


def test_a_dropped_export_is_shown_as_read_and_its_question_is_a_choice(tab):
    path, page = tab.open(tab.server.write(NO_STOREYS)), tab.page
    export = (CASES / "office/model.csv").read_bytes()
    tab.drop(tab.field("building.storeys[0].name"), "model.csv", export)
    expect(tab.field("building.storeys[0].name")).to_have_value("Story1")
    expect(tab.field("building.storeys[0].name")).not_to_be_editable()
    tab.settle()

    deflection = tab.field("building.directions.X.deflections[3]")
    tab.drop(deflection, "model.csv", export)
    tab.press("EQX")
    expect(deflection).to_have_value("20.35")
    given = saved(tab, path)["building"]
    assert given["directions"] == {"X": {"deflections": {"file": "model.csv", "load_case": "EQX"}}, "Y": {}}

    shear = tab.field("building.directions.X.applied_base_shear").input_value()
    page.locator('[id="group-building.directions.X"]').get_by_role("button", name="Copy into the form").click()
    expect(deflection).to_be_editable()
    assert saved(tab, path)["building"]["directions"]["X"]["applied_base_shear"] == f"{shear} kN"


def test_a_table_is_typed_by_keyboard_alone(tab):
    path, keyboard = tab.open(tab.server.write(NO_STOREYS)), tab.page.keyboard
    tab.page.locator("#missing").get_by_role("link", name="Storeys").press("Enter")
    for text in ("L1", "3.5", "400"):
        keyboard.type(text)
        keyboard.press("Tab")
    tab.settle()
    tab.field("building.storeys[0].mass").press("Enter")
    expect(tab.field("building.storeys[1].mass")).to_be_focused()
    keyboard.type("300000 kg")
    keyboard.press("Control+s")
    expect(tab.page.locator("#saved")).to_have_text("Saved")
    assert "- {name: L1, height: 3.5 m, mass: 400 t}\n    - {mass: 300000 kg}" in path.read_text(encoding="utf-8")


def test_walls_are_drawn_dragged_nudged_and_typed(tab):
    path, page = tab.open(tab.server.write(TWO_WALLS)), tab.page
    tab.view("Plan")

    def drag(start, end):
        slab = page.locator("#plan .slab").bounding_box()
        first, last = (
            (slab["x"] + x / 20 * slab["width"], slab["y"] + (1 - y / 10) * slab["height"]) for x, y in (start, end)
        )
        page.mouse.move(*first)
        page.mouse.down()
        page.mouse.move(*last, steps=3)
        page.mouse.up()
        tab.settle()

    drag((18, 3), (18, 7))
    # Two equal walls along Y have their centre of rigidity half-way between them.
    centre = tab.row("Centre of rigidity").locator("td").first
    expect(centre).to_have_text(re.compile(r"^10(\.0+)?\sm$"))
    drag((2, 5), (6, 5))
    expect(centre).to_have_text(re.compile(r"^12(\.0+)?\sm$"))
    page.get_by_role("button", name="W1 at 6 m, 5 m").press("ArrowUp")
    tab.fill("building.bracing[3].at.X", "16")
    expect(page.get_by_role("button", name="W4 at 16 m, 5 m")).to_be_visible()
    walls = saved(tab, path)["building"]["bracing"]
    assert walls[0]["at"] == ["6 m", "5.5 m"]
    assert walls[3] == walls[0] | {"name": "W4", "at": ["16 m", "5 m"]}
    assert "30 GPa} # west" in path.read_text(encoding="utf-8")


def test_a_second_code_is_added_and_compared(tab):
    tab.open(tab.server.example("melbourne-office"))
    tab.view("Compare")
    tab.page.get_by_label("Add a second code").select_option("as1170.4-2018")
    code = "codes.as1170.4-2018"
    tab.field(f"{code}.site_class").select_option("De")
    tab.field(f"{code}.importance_level").select_option("2")
    for key, text in (("hazard_factor", "0.16"), ("ductility", "2"), ("performance_factor", "0.77")):
        tab.field(f"{code}.{key}").fill(text)
    tab.settle()
    expect(tab.page.locator(".finding h3")).to_contain_text("as1170.4-2018 governs")
    expect(tab.page.locator("#panel tr.total")).to_contain_text("= 2.00")  # Z of 0.16, against Melbourne's 0.08
    tab.page.locator("#panel tr.total .number").first.click()
    expect(tab.page.locator("#working .line").first).to_be_visible()


def test_rules_are_signed_off_one_after_another_and_the_command_line_sees_it(tab, run):
    path, page = tab.open(tab.server.example("perth-shops")), tab.page
    tab.view("Sign-off")
    page.locator("#panel summary").first.click()
    tab.press("It agrees: sign off")
    expect(page.locator(".toast.is-error")).to_contain_text("needs your name")
    assert not (path.parent / "checked-rules.csv").exists()
    page.locator("#signer").get_by_label("Checked by").fill("AB")
    for count in (1, 2):
        tab.press("It agrees: sign off")
        expect(page.locator("#signer h3")).to_contain_text(f"{count} of")
    assert saved(tab, path)["sign_offs"] == ["checked-rules.csv"]
    assert "2 are signed off" in run("check", path)[1]
    page.locator("#panel summary").first.click()
    tab.press("Withdraw")
    expect(page.locator("#signer h3")).to_contain_text("1 of")


def test_a_file_changed_on_disk_is_never_overwritten_in_silence(tab):
    path = tab.open(tab.server.example("melbourne-office"))
    tab.fill(MASS, "6000")
    theirs = path.read_text(encoding="utf-8") + "# changed by a colleague\n"
    path.write_text(theirs, encoding="utf-8")
    tab.press("Save")
    expect(tab.page.locator("#conflict")).to_be_visible()
    tab.button("Save mine as a copy").click()
    expect(tab.page.locator(".file-name")).to_contain_text("melbourne-office-mine.yaml")
    expect(tab.field(MASS)).to_have_value("6000")
    assert path.read_text(encoding="utf-8") == theirs


def test_neither_a_reload_nor_a_stopped_server_loses_typing(tab, server):
    path, page = server.example("melbourne-office"), tab.page
    with Server(path) as first:
        tab.server = first
        tab.start()
        tab.fill(MASS, "6000")
        page.reload()
        expect(tab.field(MASS)).to_have_value("6000")
        tab.settle()
    tab.field("building.plan.X").fill("31")
    expect(page.locator("#offline")).to_be_visible()
    with Server(path, first.port) as tab.server:
        tab.start()
        expect(tab.field("building.plan.X")).to_have_value("31")
        expect(tab.field(MASS)).to_have_value("6000")
        expect(page.locator("#saved")).to_have_text("Unsaved changes")
    assert path.read_bytes() == (CASES / path.name).read_bytes()


def test_a_slow_answer_never_replaces_a_newer_one(tab):
    tab.open(tab.server.example("melbourne-office"))
    page, held, distance = tab.page, [], "building.directions.X.boundary_distance"

    def hold_the_pass(route):
        response = route.fetch()
        if "verdict pass" in response.json().get("verdict", ""):
            held.append((route, response))
            page.evaluate("document.body.dataset.held = true")
        else:
            route.fulfill(response=response)

    page.route("**/api/results", hold_the_pass)
    tab.field(distance).fill("300")
    page.wait_for_selector("body[data-held]")
    tab.fill(distance, "100")
    expect(tab.verdict).to_have_text("Fail")
    with page.expect_request_finished(lambda request: request == held[0][0].request):
        held[0][0].fulfill(response=held[0][1])
    page.unroute("**/api/results")
    assert (tab.verdict.inner_text(), tab.field(distance).input_value()) == ("Fail", "100")


def test_a_download_shows_progress_and_can_be_cancelled_while_the_form_works(tab):
    path, page = tab.open(tab.server.example("melbourne-office")), tab.page
    # However fast the machine, the page is told that the work goes on until the server says that it was cancelled.
    running = {"state": "running", "label": "Writing", "fraction": None}

    def never_done(route):
        response = route.fetch()
        route.fulfill(json=running if response.json()["state"] == "done" else response.json())

    page.route("**/api/job", never_done)
    tab.button("Download report").click()
    expect(page.locator(".toast progress")).to_be_visible()
    tab.fill("building.directions.X.boundary_distance", "100")
    expect(tab.verdict).to_have_text("Fail")
    page.locator(".toast").get_by_role("button", name="Cancel").click()
    expect(page.locator(".toast")).to_contain_text("Cancelled")
    assert list(path.parent.glob("*.pdf")) == []


def test_users_text_stays_text(tab):
    text = '<img src=x onerror="document.title=1">{{ 7*7 }}</textarea>'
    path = tab.open(tab.server.write(TWO_WALLS, "a&b 'c'.yaml"))
    for field in ("project.title", "building.storeys[0].name", "building.bracing[0].name"):
        tab.fill(field, text)
    for view in ("Plan", "Results"):
        tab.view(view)
        expect(tab.page.locator("#panel")).to_contain_text(text)
    saved(tab, path)
    tab.page.reload()
    expect(tab.page.locator("h1")).to_have_text(text)
    assert tab.page.locator("img[src=x]").count() == 0
    tab.start()
    expect(tab.page.locator(".listing").first).to_contain_text(text)


def test_every_view_passes_axe_and_fits_a_laptop(tab):
    page, axe = tab.page, Axe()

    def faults():
        found = axe.run(page).response["violations"]
        serious = [
            (each["id"], each["nodes"][0]["html"]) for each in found if each["impact"] in ("serious", "critical")
        ]
        spills = (
            "[...document.querySelectorAll('html, #form, #view')].filter((each) => each.scrollWidth > each.clientWidth)"
        )
        return serious + page.evaluate(f"{spills}.map((each) => each.id || each.nodeName)")

    tab.start()
    assert faults() == []
    tab.open(tab.server.write(NO_STOREYS))
    assert faults() == []
    tab.open(tab.server.write(TWO_WALLS + "  en1998-1: {}\n"))
    page.locator('[id="group-building"] [data-unfold]').click()
    for view in ("Plots", "Plan", "Compare", "Sign-off", "File", "Results"):
        tab.view(view)
        assert (view, faults()) == (view, [])
    page.locator("td .number").first.click()
    expect(page.locator("#working")).to_be_focused()
    assert faults() == []
    tab.fill("building.storeys[0].height", "-3")
    assert faults() == []
