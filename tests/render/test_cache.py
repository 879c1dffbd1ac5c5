"""The cache of fonts and templates only ever saves time."""

import pytest

from calcs.render import cache, html, templating
from calcs.render.outline import outline
from tests.render.sample import beams


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "user_cache_path", lambda name: tmp_path / "cache")
    cache.folder.cache_clear()
    yield tmp_path / "cache"
    cache.folder.cache_clear()


@pytest.mark.parametrize("spoiled", ["font", "font.sha256"])
def test_a_file_is_made_once_and_again_if_it_is_damaged(folder, spoiled):
    cache.file("font", lambda: b"first")
    assert cache.file("font", lambda: b"second").read_bytes() == b"first"
    (folder / spoiled).write_bytes(b"firs")
    assert cache.file("font", lambda: b"third").read_bytes() == b"third"


def test_a_folder_that_cannot_be_made_does_no_harm(folder):
    folder.write_text("not a folder")
    assert cache.file("font", lambda: b"first").read_bytes() == b"first"


def test_kept_and_damaged_templates_give_the_same_page(request):
    note = outline(beams(), "en")
    page = html.render(note)
    folder = request.getfixturevalue("folder")
    for is_damaged in (False, False, True):
        for path in folder.glob("template-*") if is_damaged else ():
            path.write_bytes(path.read_bytes()[:-20])
        templating.environment.cache_clear()
        assert html.render(note) == page
        assert any(folder.glob("template-*"))
