import io

import pytest
from playwright.sync_api import expect
from python_calamine import CalamineWorkbook

from browser_driver import LAUNCHER, serving

LIST = b"Position,Bearing,Fr (kN),Speed (rpm)\nSecret mixer,6309,10,3000\n"


def share_link(visitor):
    link = visitor.click("Export").page.get_by_role("dialog").locator("code").inner_text()
    visitor.page.keyboard.press("Escape")
    return link


def test_a_link_opens_the_same_page_and_numbers_on_a_cold_server(visitor, new_visitor):
    visitor.open("compare").type("Speed", "725").click("lbf").hears("6305, 7305 BEP and 30205 meet")
    link = share_link(visitor)
    with serving() as (cold, _):
        other = new_visitor(cold).open(link.replace(visitor.address, cold)).hears("6305, 7305 BEP and 30205 meet")
        expect(other.field("Radial load Fr (lbf)")).to_have_value("472.099")
        other.type("Speed", "1450").page.reload()
        other.hears("7305 BEP and 30205 meet")
        expect(other.field("Speed")).to_have_value("1450")


def test_a_link_from_the_landing_page(visitor, new_visitor):
    new_visitor().open(share_link(visitor.open().type("Equivalent load", "7"))).sees("1,736 h")


def test_a_reload_keeps_inputs_and_uploads_and_edits_leave_the_history_alone(visitor):
    visitor.open("bearing_list").upload("list.csv", LIST).hears("Secret mixer").click("Basic life")
    entries = visitor.page.evaluate("history.length")
    for load in ("5", "10", "7"):
        visitor.type("Equivalent load", load)
    assert visitor.sees("1,736 h").page.evaluate("history.length") == entries
    visitor.page.reload()
    visitor.sees("1,736 h").page.go_back()
    visitor.hears("Secret mixer")


def test_the_first_edit_after_a_lost_connection_counts(new_visitor):
    with serving((*LAUNCHER, "--server.disconnectedSessionTTL", "0")) as (address, _):
        visitor = new_visitor(address)
        visitor.page.add_init_script(
            "WebSocket = class extends WebSocket { constructor(...all) { super(...all); window.socket = this; } }"
        )
        visitor.open().type("Equivalent load", "7").sees("1,736 h")
        visitor.page.evaluate("socket.close()")
        visitor.page.wait_for_function("bearingLifeVisits.size === 2")
        # Twice the rating gives eight times 1,736.1 h.
        visitor.settle().sees("1,736 h").type("Dynamic rating", "70").sees("13,889 h")


def test_a_cut_link_says_so_and_leaves_the_work_alone(visitor):
    link = share_link(visitor.open().type("Equivalent load", "7"))
    visitor.type("Equivalent load", "5").sees("4,764 h").open(link[:-20])
    visitor.sees("The link could not be opened").sees("4,764 h")


def test_save_and_open(visitor, new_visitor):
    visitor.open("compare").type("Study name", "Förderband Ø25").type("Target life", "5000").click("Export")
    saved = visitor.download("Save the study file")
    other = new_visitor().open("method").click("Open").upload("cut.json", saved[:500]).sees("Your work is unchanged")
    other.upload("study.json", saved).hears("6305, 7305 BEP and 30205 meet the 5,000 h target")
    expect(other.field("Study name")).to_have_value("Förderband Ø25")


def test_an_export_straight_after_typing_has_the_typed_value(visitor):
    visitor.open().type("Equivalent load", "7", then=None).page.get_by_role("button", name="Export").click()
    book = CalamineWorkbook.from_filelike(io.BytesIO(visitor.download("Excel workbook")))
    numbers = [cell for row in book.get_sheet_by_index(0).to_python() for cell in row if isinstance(cell, float)]
    assert pytest.approx(125e6 / 60 / 1200) in numbers
    assert visitor.download("PDF report").startswith(b"%PDF")


def test_two_visitors_never_see_each_other_s_work(new_visitor):
    first, second = new_visitor().open("bearing_list"), new_visitor().open("bearing_list")
    first.upload("list.csv", LIST).hears("Secret mixer").type("Target life", "500")
    second.type("Target life", "500").hears("Conveyor idler")
    second.upload("list.csv", LIST.replace(b"Secret mixer", b"Other fan")).hears("Other fan")
    first.type("Target life", "600").hears("Secret mixer")
    assert "Secret" not in second.page.content()
    assert "Other fan" not in first.page.content()
