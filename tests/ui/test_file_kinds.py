import pytest

from tests.ui.hands import settle
from zerogui.assets import resource
from zerogui.ui.shell.file_kinds import FileKind, kind_of


@pytest.mark.parametrize(
    ("name", "text", "kind"),
    [
        ("a.zerogui", "0101", FileKind.SCENARIO),
        ("A.LESSON", "", FileKind.LESSON),
        ("a.zerogui.txt", '{\n  "format": 1, "design": {}}', FileKind.SCENARIO),
        ("a.json", '{"format": 1, "stops": []}', FileKind.LESSON),
        ("a.txt", "0101\n0110", FileKind.WORDS),
        ("a", '{"0", "1"}', FileKind.WORDS),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_the_kind_of_a_file(tmp_path, name, text, kind, encoding):
    (tmp_path / name).write_text(text, encoding)
    assert kind_of(tmp_path / name) is kind


def test_a_lesson_opens_like_any_file(window):
    window.files.open(resource("lessons", "buckets.lesson"))
    settle(window)
    assert window.bench.document.borrowed
