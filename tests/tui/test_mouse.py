"""The mouse on scroll bars, tabs and menus, and previews that come late."""

from threading import Event

from textual.events import MouseScrollDown

from tests.tui.driver import running
from tutor.session.library import LibraryEntry
from tutor.tui.widgets.menu import Menu


async def test_the_wheel_and_the_bar_scroll_the_library():
    async with running() as screen:
        for _ in range(3):
            await screen.pilot._post_mouse_events([MouseScrollDown], offset=(5, 10))
        await screen.settle()
        assert "First pivots" not in screen.text

        bar = screen.app.screen.query_one(Menu).vertical_scrollbar.region
        thumb = (bar.x, bar.y + 8)
        await screen.pilot.mouse_down(offset=thumb)
        await screen.pilot.hover(offset=(bar.x, 23))
        await screen.pilot.mouse_up(offset=(bar.x, 23))
        await screen.wait_for("Quadratic programs")


async def test_a_click_opens_an_exercise_and_then_a_panel():
    async with running(size=(160, 50)) as screen:
        await screen.click("From a story to a program")
        await screen.click("    The muesli")
        await screen.wait_for("The program")
        assert "Picture" not in screen.text
    async with running("workshop", (160, 50)) as screen:
        assert "Picture" in screen.text
        await screen.click("Dual")
        assert "1000y₁" in screen.text


async def test_a_slow_preview_holds_up_no_key_and_is_overtaken(monkeypatch):
    released = Event()
    read = LibraryEntry.exercise

    def slowly(entry, *arguments):
        if entry.name == "workshop":
            assert released.wait(60)
        return read(entry, *arguments)

    monkeypatch.setattr(LibraryEntry, "exercise", slowly)
    async with running(size=(160, 50)) as screen:
        await screen.press(*"pottery")
        await screen.wait_for("A potter earns")
        released.set()
        await screen.pilot.pause(0.2)
        assert "A potter earns" in screen.text
        assert "6750" not in screen.text


async def test_the_arrows_of_a_slider_stay_under_the_mouse():
    async with running("pentagon") as screen:
        await screen.say(*["below"] * 3)
        place = screen.find("[▸]")
        assert "[21/2]" in screen.text
        for _ in range(3):
            await screen.click_at(place)
            assert screen.find("[▸]") == place
        assert "[21/2]" not in screen.text
