"""What the live page adds to a session: the run that is picked, and fields that send text."""

from zerogui.drawing.pages import Exhibit, exhibit_of
from zerogui.errors import InputError, brief, whole_number
from zerogui.export.article import title_from
from zerogui.export.web.opening import check_sizes
from zerogui.lessons.lesson import Lesson, Stop
from zerogui.lessons.panels import Panel
from zerogui.lessons.progress import Progress
from zerogui.scenario.scenario import Scenario
from zerogui.session.moment import Moment
from zerogui.session.player import Position
from zerogui.session.session import Session
from zerogui.words.buckets import fences
from zerogui.words.reading import bits_of_text, read_word
from zerogui.words.span import Span

# What an intent brings, by the start of its name. That is spoken, and scrolled into view.
_NEWS = {
    "step": ("stepper.", "slide", "follow"),
    "word": ("pick", "change", "document.", "make_errors", "reset_errors", "set_design", "set_inf"),
    "exercise": ("player.", "check", "show_working", "another", "show_tip"),
    "stop": ("play", "go_to_stop"),
}


class Host:
    """An intent is a method of this class, or else of the session."""

    def __init__(self, progress: Progress) -> None:
        self.session, self.progress = Session(), progress
        self.in_course = False  # whether the list of lessons is on show
        self.own: Lesson | None = None  # the latest that came from a file or a link
        self.typing_text = False
        self.centre: int | None = None  # a column that was asked for, until the next step
        self.rate: int | None = None  # the place of the slider, at a stop on the Channel page
        self._bucket: int | None = None  # the run of the received word that was picked
        self._column = 0  # where in that run
        self._exhibits: list[tuple[Stop, Exhibit]] = []
        # These last until the next intent.
        self.problem = self.tip = self.news = ""
        self.entry: str | None = None  # information that was typed and refused
        self.session.player.arrived.connect(self._arrive)

    @property
    def title(self) -> str:
        """Of the page."""
        lesson, scenario = self.session.player.lesson, self.session.document.scenario
        return title_from(lesson.outline.title if lesson else scenario.title) or "zerogui"

    @property
    def has_picked(self) -> bool:
        return self._bucket is not None

    @property
    def buckets(self) -> int:
        """How many the received word has."""
        return self.session.document.run.received.count("1") + 1

    @property
    def bucket(self) -> int:
        """The one that −0 and +0 change."""
        return min(self._bucket or 1, self.buckets)

    @property
    def zeros(self) -> Span:
        """Those of that bucket, in the received word."""
        ones = fences(self.session.document.run.received)
        return Span(int(ones[self.bucket - 1]) + 1, int(ones[self.bucket]))

    @property
    def columns(self) -> Span:
        """The same in the picture, with the zeros that were deleted."""
        alignment, zeros = self.session.document.run.alignment, self.zeros
        start = alignment.column_of_received(zeros.start - 1) + 1 if zeros.start else 0
        return Span(start, alignment.column_of_received(zeros.stop))

    def can_edit(self, view: Moment) -> bool:
        """Whether the word is on show, and may be changed. An exercise is about one word."""
        return view.shows(Panel.WORD) and not (view.encoding or view.predicting or view.exercise)

    def exhibit_of(self, stop: Stop) -> Exhibit:
        """These can take seconds, and are kept for as long as the reader stays at the stop."""
        if all(each != stop for each, _ in self._exhibits):
            self._exhibits.append((stop, exhibit_of(stop)))
        return next(exhibit for each, exhibit in self._exhibits if each == stop)

    def send(self, intent: str, *arguments: object) -> None:
        """Raises InputError if it cannot be done."""
        self.news = ""
        if intent == "fit":  # the window has another size
            return
        self.problem, self.tip, self.entry = "", "", None
        getattr(self, intent, lambda *given: self.session.send(intent, *given))(*arguments)
        self.news = next((news for news, names in _NEWS.items() if intent.startswith(names)), "")
        if intent in ("pick_bucket", "pick_on_stage"):
            self.centre = self.columns.start
        elif self.news != "word":
            self.centre = None

    def show_course(self, shown: bool) -> None:
        if self.session.player.lesson:
            self.session.player.leave()
        self.in_course = shown

    def show_case(self, scenario: Scenario) -> None:
        """Undo brings the earlier one back."""
        self.show_course(False)
        self.session.stepper.set_predicting(False)
        self.session.document.edit(scenario)
        self.typing_text, self._bucket = scenario.as_text, None

    def play(
        self, lesson: Lesson, at: Position | None = None, case: Scenario | None = None
    ) -> None:
        """`case` is what the student had made of the stop's scenario."""
        self.in_course = False
        self.session.player.start(lesson, self.progress, at)
        if case:
            self.session.document.edit(case)

    def go_to_stop(self, index: int) -> None:
        """After the last stop comes the list of lessons."""
        self.session.player.go(index)
        self.in_course = self.session.player.lesson is None

    def pick(self, column: int) -> None:
        """The run that holds a column of the word. A 1 goes with the run that it closes."""
        run = self.session.document.run
        self._bucket = run.received.count("1", 0, run.alignment.received_before(column)) + 1
        self._column = column

    def pick_bucket(self, entry: str) -> None:
        self._bucket = whole_number("The bucket", _number(entry), 1, self.buckets)

    def pick_on_stage(self, bucket: int) -> None:
        """The stage may show the buckets of only a part of the word."""
        scene, received = self.session.view.scene, self.session.document.run.received
        if scene and scene.buckets and bucket <= len(scene.buckets):
            self._bucket = received.count("1", 0, scene.buckets.span_of(bucket).start) + 1

    def change(self, change: int) -> None:
        """One zero more, or one fewer, in the picked run."""
        if change < 0 and not self.zeros.size:
            raise InputError(f"Bucket {self.bucket} has no zero to delete.")
        self._bucket, columns = self.bucket, self.columns
        column = self._column if self._column in columns else columns.start
        self.session.change_zeros(column, change)

    def change_at(self, column: int, change: int) -> None:
        """A mouse picks and changes in one click."""
        self.pick(column)
        self.session.change_zeros(column, change)

    def set_entry_kind(self, kind: str) -> None:
        self.typing_text = kind == "text"

    def set_information(self, entry: str) -> None:
        self.entry = entry
        check_sizes(len(bits_of_text(entry) if self.typing_text else read_word(entry)), 0)
        self.session.set_information(entry, self.typing_text)
        self.entry = None

    def set_design(self, name: str, entry: str) -> None:
        """One of k, t and the base code."""
        design = self.session.document.scenario.design
        k, t = (_number(entry) if name == each else getattr(design, each) for each in "kt")
        check_sizes(k, t)
        self.session.set_design(k, t, entry if name == "base" else design.base)
        self.typing_text &= name != "k"

    def set_pace(self, only_key_steps: bool) -> None:
        self.session.stepper.set_pace(not only_key_steps)

    def slide(self, place: str) -> None:
        stops = self.session.stepper.stops
        self.session.stepper.go_to(stops[min(int(place), len(stops) - 1)])

    def set_rate(self, place: str) -> None:
        self.rate = int(place)

    def show_tip(self, tip: str) -> None:
        self.tip = tip

    def _arrive(self) -> None:
        self._bucket, self.rate, self._exhibits = None, None, []


def _number(entry: str) -> int:
    try:
        return int(entry)
    except ValueError:
        raise InputError(f"Type a whole number, not {brief(entry)}.") from None
