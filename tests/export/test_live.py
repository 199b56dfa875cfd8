"""The live page's Python, without a browser. tests/live_page uses the built page."""

import json
import re
from dataclasses import replace
from html import unescape

import pytest

from zerogui.assets import resource
from zerogui.export.web import opening
from zerogui.export.web.controls import LiveFrame
from zerogui.export.web.frame import STORED
from zerogui.export.web.host import Host
from zerogui.export.web.live import LivePage
from zerogui.lessons import file as lesson_file
from zerogui.lessons.progress import Progress
from zerogui.scenario.scenario import worked_example

MARKUP = '"><img src=x></script>'
CASE = {"format": 1, "design": {"k": 6, "t": 1}, "bits": "100111"}


class Reader:
    """Sends only such intents as the frame's own controls hold."""

    def __init__(self, folder, address="", stored="", touch=True):
        folder.mkdir(exist_ok=True)
        self.page, self.stored, self._touch = LivePage(folder), stored, touch
        self.session = self.page.host.session
        self.send(do="start", address=address)

    def send(self, **intent):
        screen = {"width": 390, "height": 740, "touch": self._touch, "stored": self.stored}
        reply = json.loads(self.page.answer(intent | screen))
        self.html, self.address = reply["html"], reply["address"]
        self.stored = reply.get("stored", "")

    def use(self, do, *arguments, **details):
        held = [json.loads(unescape(each)) for each in re.findall('data-do="(.*?)"', self.html)]
        wanted = {"do": do} | ({"with": list(arguments)} if arguments else {})
        assert wanted in held
        self.send(**wanted, **details)

    def open(self, **files):
        self.send(do="open", files=[[name.replace("_", "."), data] for name, data in files.items()])

    @property
    def problem(self):
        found = re.search('data-id="problem">(.*?)</p>', self.html)
        return unescape(found[1]) if found else ""


@pytest.fixture
def reader(tmp_path):
    return Reader(tmp_path)


def encoded(document):
    return json.dumps(document).encode()


@pytest.mark.parametrize("outline", lesson_file.course(), ids=lambda each: each.path.stem)
def test_each_lesson_can_be_finished_unaided_with_the_pages_controls(reader, outline, tmp_path):
    reader.use("show_course", True)
    reader.use("start_lesson", outline.path.stem)
    player = reader.session.player
    for index in range(outline.length):
        stop = player.stop
        if stop.question:
            reader.use("player.choose", stop.question.right)
        elif stop.task:
            have, want = (
                run.received.split("1") for run in (reader.session.view.run, stop.task.model)
            )
            for bucket, (old, new) in enumerate(zip(have, want, strict=True), start=1):
                for _ in range(abs(len(new) - len(old))):
                    reader.use("pick_bucket", value=str(bucket))
                    reader.use("change", 1 if new > old else -1)
        elif attempt := reader.session.attempt:
            for at, blank in enumerate(attempt.exercise.blanks):
                reader.use("fill", at, value=blank.answer)
            reader.use("check")
        assert (player.waiting, reader.problem) == (False, "")
        reader.use("go_to_stop", index + 1)
    assert Reader(tmp_path / "later", "lessons", reader.stored).html.count("✓ Done") == 1


def test_a_link_to_a_stop_counts_no_other_as_seen(tmp_path):
    assert json.loads(Reader(tmp_path, "lesson=limits&stop=3").stored) == {"limits.lesson": [2]}


def test_a_link_keeps_a_students_try_at_a_task(tmp_path):
    first = Reader(tmp_path, "lesson=limits&stop=4")
    first.use("change", 1)
    second = Reader(tmp_path / "other", first.address)
    assert second.session.document.run.received == f"0{first.session.document.run.sent}"
    assert second.session.player.index == 3


@pytest.mark.parametrize("change", [-1, 1])
def test_a_tap_on_any_bit_picks_the_run_that_the_buttons_then_change(reader, change):
    before = reader.session.document.run
    runs = before.received.split("1")
    for column in range(before.alignment.columns):
        drawn = "".join(before.alignment.received_bit(each) for each in range(column))
        bucket, wanted = drawn.count("1"), list(runs)
        wanted[bucket] = "0" * max(len(runs[bucket]) + change, 0)
        reader.use("pick", column)
        reader.use("change", change)
        assert reader.session.document.run.received == "1".join(wanted)
        assert bool(reader.problem) == (wanted == runs)
        reader.send(do="document.undo")


def test_any_bucket_of_a_long_word_can_be_brought_into_view(reader):
    reader.use("set_information", value="0010" * 200)
    reader.use("pick_bucket", value="150")
    reader.use("pick", 149 * 4 + 1)  # the third zero of that bucket
    assert "Bucket 150 has 3 zeros." in reader.html


def test_text_is_sent_as_its_bits_and_a_refused_entry_is_kept(reader):
    reader.use("set_information", value="01x")
    assert reader.problem
    assert 'value="01x"' in reader.html
    reader.use("set_entry_kind", value="text")
    reader.use("set_information", value="Hi")
    assert reader.session.document.scenario.data == "0100100001101001"


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("k", "1025", "k up to 1,024"),
        ("t", "65", "t up to 64"),
        ("t", "", "whole number"),
        ("k", "0", "k"),
    ],
)
def test_a_design_beyond_the_limits_is_refused(reader, name, value, words):
    reader.use("set_design", name, value=value)
    assert words in reader.problem
    assert reader.session.document.scenario == worked_example()


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "The file is empty."),
        (b"\xff\xfe\x00", "UTF-16"),
        (b"[" * 100_000, "nested too deeply"),
        (b" " * (opening.MOST_BYTES + 1), "limit of 256 KiB"),
        (encoded(CASE | {"format": 9}), "Install a newer zerogui."),
        (encoded(CASE | {"design": {"k": 1 << 20, "t": 256}}), "not k = 1,048,576"),
        (encoded(CASE | {"bits": "12"}), "In “bits”"),
    ],
    ids=range(7),
)
def test_a_bad_file_or_link_gets_its_message_and_loses_nothing(reader, content, words, tmp_path):
    reader.use("change", 1)
    before = reader.address
    reader.open(a_zerogui=content)
    assert words in reader.problem
    assert str(tmp_path) not in reader.problem
    if content.isascii():
        reader.send(do="navigate", address=f"case={opening.packed(content.decode())}")
        assert reader.problem.startswith("Cannot open this link.")
    assert reader.address == before


@pytest.mark.parametrize(
    "address",
    [
        "x",
        "case=",
        "case=%ff",
        "case=AAAA",
        "lesson=../a",
        "case=é",
        "stop=2",
        "lesson=sum&stop=0",
        "lesson=sum&stop=²",
    ],
)
def test_a_damaged_address_says_so(tmp_path, address):
    assert Reader(tmp_path, address).problem == opening.DAMAGED_LINK


def test_undo_brings_back_the_case_that_a_file_replaced(reader):
    reader.open(a_zerogui=encoded(CASE))
    assert reader.session.document.run.sent == "10011101011"
    reader.use("document.undo")
    assert replace(reader.session.document.scenario, step="") == worked_example()


def test_a_lesson_is_opened_with_its_scenario_files_and_shared_whole(reader, tmp_path):
    stops = [{"scenario": "a.zerogui", "title": MARKUP, "text": MARKUP}]
    lesson = encoded({"format": 2, "title": MARKUP, "stops": stops})
    reader.open(own_lesson=lesson)
    assert "There is no file 'a.zerogui'" in reader.problem
    reader.open(a_zerogui=encoded(CASE), own_lesson=lesson)
    other = Reader(tmp_path / "other", reader.address)
    assert other.session.document.scenario.data == "100111"
    other.use("go_to_stop", 1)
    other.use("start_lesson", "")
    assert other.address == reader.address
    assert "&lt;img" in other.html
    assert "<img" not in other.html + other.page.copy()


def test_the_ready_lecture_opens_and_every_stop_is_shown(reader):
    reader.open(a_lesson=resource("lecture.lesson").read_bytes())
    for index in range(len(reader.session.player.lesson.stops)):
        assert "<svg" in reader.html
        reader.use("go_to_stop", index + 1)


def test_the_verdict_leads_along_its_chain(reader):
    reader.use("change", 1)
    reader.use("stepper.why")
    links = reader.session.view.chain.links
    assert reader.session.document.cursor.index == links[0].index
    reader.use("stepper.open_link", links[-1].index)
    assert reader.session.document.cursor.at_end


def test_the_verdict_is_a_forecast_until_the_last_step():
    host = Host(Progress(None))
    assert "Will correct 2 errors" in LiveFrame(host, STORED).html()
    host.send("stepper.go_to", 45)
    html = LiveFrame(host, STORED).html()
    assert ("Corrected: 2 errors" in html, "Will correct" in html) == (True, False)
