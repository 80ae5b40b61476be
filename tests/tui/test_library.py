"""Finding and opening exercises from the library screen."""

from tests.support import WORKSHOP_MOVES, yaml_of
from tests.tui.driver import running
from tutor.session.settings import load_settings


async def test_search_preview_and_progress():
    async with running(size=(80, 40)) as screen:
        await screen.press(*"canteen")
        await screen.wait_for("min 2x₁ + 2x₂ + x₃ + 8x₄")
        assert "The workshop" not in screen.text
        await screen.press("escape", "escape", *"the workshop", "enter")
        await screen.say("x2")
        await screen.press("escape")
        assert "… The workshop" in screen.text
        await screen.press("enter")
        assert "Resumed" in screen.text
        await screen.say(*WORKSHOP_MOVES[1:])
        await screen.press("escape")
        assert "✓ The workshop" in screen.text


async def test_a_topic_is_found_by_the_textbooks_word_for_it():
    async with running(size=(80, 40)) as screen:
        await screen.press(*"unbounded")
        await screen.wait_for("The corridor")
        assert "Chapter" in screen.text


async def test_a_teachers_folder_with_a_faulty_file(tmp_path, monkeypatch):
    folder = tmp_path / "class" / "01-week-one"
    folder.mkdir(parents=True)
    (folder / "bad.yaml").write_text(yaml_of("max x; x <="))
    (folder / "good.yml").write_text(yaml_of("max x; x <= 1 | title: '[b]Homework'"))
    monkeypatch.chdir(tmp_path)
    async with running() as screen:
        await screen.press("ctrl+o", *"cl", "enter", "enter")
        assert "Week one" in screen.text
        await screen.wait_for("Solve “[b]Homework”")
        assert "core course" not in screen.text
        assert "first lesson" not in screen.text
        await screen.click("bad")
        assert "line 3" in screen.text
        await screen.press("escape")
        await screen.click("  [b]Homework")
        assert "Tableau 0" in screen.text


async def test_a_file_is_opened_by_its_path(tmp_path, monkeypatch):
    (tmp_path / "mine.yaml").write_text(yaml_of("max x; x <= 1"))
    monkeypatch.chdir(tmp_path)
    async with running() as screen:
        await screen.press("ctrl+o", *"mine.yaml", "enter")
        assert "mine · primal simplex" in screen.text


async def test_the_theme_is_remembered():
    async with running() as screen:
        await screen.choose("theme")
    assert load_settings().theme == "light"
