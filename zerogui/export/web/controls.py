"""A frame of the live page: the session's view, with the controls that change it."""

from collections.abc import Iterator

from zerogui.codes.bases.registry import BASES
from zerogui.explain.decoded import text_of
from zerogui.explain.notation import counted
from zerogui.explain.verdict import summary
from zerogui.export.web.frame import (
    TONES,
    PageFrame,
    Screen,
    authors_text,
    course_tiles,
    rates_of,
    spoken_step,
)
from zerogui.export.web.host import Host
from zerogui.export.web.markup import (
    BACK_KEYS,
    NEXT_KEYS,
    Content,
    Html,
    block,
    button,
    folded,
    intent,
    joined,
    key_only,
    pace_box,
    paragraphs,
    prose,
    slider,
    stop_links,
    tag,
)
from zerogui.export.web.pointing import blanks_on, spots_on
from zerogui.lessons.lesson import Outline, Stop
from zerogui.lessons.panels import Panel
from zerogui.limits import MAX_WORD_BITS
from zerogui.reports.lessons import progress_text
from zerogui.session.moment import Remark

_HOW = {
    "Click": "Click a gap to insert a 0, or a 0 to delete it.",
    "Tap": "Tap a run of zeros or the 1 after it, then change it.",
}


class LiveFrame:
    """It is made afresh for each intent."""

    def __init__(self, host: Host, screens: tuple[Screen, ...]) -> None:
        self._host, self._session, self._verb = host, host.session, screens[0].verb
        self._view, self._player = host.session.view, host.session.player
        self._stop = self._player.stop if self._player.lesson else None
        self._frame = PageFrame(
            screens,
            lambda picture: spots_on(picture, host, self._view, self._verb),
            self._stop,
            host.news,
            centre=host.centre,
            fields=lambda picture: blanks_on(picture, host.session.attempt),
        )

    def html(self) -> Html:
        host, frame, stop = self._host, self._frame, self._stop
        frame.header, frame.problem = self._header(), host.problem
        if host.in_course:
            frame.notes = course_tiles(self._tile, host.own.outline if host.own else None)
            frame.speech = [host.problem or "Lessons"]
            return frame.html("course", host.title)
        if stop:
            self._guide(stop)
        if stop is None or stop.sight.on_decode_page:
            self._decode()
        else:
            self._other_page(stop)
        frame.speech = [host.problem or host.tip] if host.problem or host.tip else self._speech()
        return frame.html(f"{host.title} {self._player.index}" if stop else "decode", host.title)

    def _header(self) -> Content:
        host, lesson = self._host, self._player.lesson
        title = tag("h1", host.title, dir="auto")
        chooser = tag("input", type="file", multiple=True, data_id="file")
        items = (
            tag("label.button", "Open a scenario or a lesson…", chooser),
            button("Save the scenario", intent("save")),
            button("Save as a page", intent("save_page")),
        )
        files = folded("menu", "File", block("items", items))
        if lesson:
            home = button("‹", intent("show_course", True), "home.quiet", aria_label="All lessons")
            count, at = len(lesson.stops), self._player.index
            return home, title, stop_links(at, count, lambda to: intent("go_to_stop", to)), files
        tabs = (
            button(name, intent("show_course", it), aria_current=it == host.in_course and "page")
            for name, it in (("Decode", False), ("Lessons", True))
        )
        return title, block("tabs", tabs), None if host.in_course else self._design(), files

    def _tile(self, lesson: Outline, texts: Content) -> Html:
        left = tag("small", progress_text(len(self._host.progress.done(lesson)), lesson))
        is_own = self._host.own and lesson is self._host.own.outline
        does = intent("start_lesson", "" if is_own else lesson.path.stem)
        return button((texts, left), does, "tile", data_id=does)

    def _design(self) -> Html:
        host, view = self._host, self._view
        design, data, hidden = view.scenario.design, view.scenario.data or "", view.predicting
        entry = " ".join(data[at : at + 4] for at in range(0, len(data), 4))
        if host.typing_text:
            entry = text_of(data) if view.scenario.as_text else ""
        information = tag(
            "input.information",
            value="" if hidden else entry if host.entry is None else host.entry,
            placeholder="type a few letters" if host.typing_text and not hidden else "not known",
            disabled=hidden,
            aria_label="The information. k follows its length",
            autocapitalize="off",
            autocomplete="off",
            data_do=intent("set_information"),
            data_id="information",
        )
        kinds, kind = {"bits": "Bits", "text": "Text"}, "text" if host.typing_text else "bits"
        bases = {"auto": f"auto: {view.run.plan.base.letter}" if design.base == "auto" else "auto"}
        bases |= {letter: f"{letter} · {base.name}" for letter, base in BASES.items()}
        base = _choice("Base code", bases, design.base, intent("set_design", "base"))
        return block(
            "design",
            _choice("Read the entry as", kinds, kind, intent("set_entry_kind")),
            information,
            (_number(each, getattr(design, each), intent("set_design", each)) for each in "kt"),
            tag("label.base", "Base", base),
        )

    def _decode(self) -> None:
        frame, view, stop = self._frame, self._view, self._stop
        if stop is None:
            pressed = self._session.stepper.prediction is not None
            does = intent("stepper.set_predicting", not pressed)
            predict = button("Predict", does, "predict", "p P", aria_pressed=str(pressed).lower())
            pace = pace_box(intent("set_pace"), view.every_step)
            frame.notes = authors_text(view.scenario.notes)
            frame.nav = self._stepping(BACK_KEYS, NEXT_KEYS, (pace, predict))
        elif view.shows(Panel.STEPS) or stop.until:
            frame.dial = self._stepping("Shift+ArrowLeft", "Shift+ArrowRight")
        if stop and view.shows(Panel.DESIGN):
            frame.notes = self._design()
        frame.tools = joined(self._tools())
        frame.answers = joined(self._exercise())
        frame.show(view, self._why() if view.explaining else None)

    def _tools(self) -> Iterator[Content]:
        host, view = self._host, self._view
        if view.encoding and not self._stop:
            yield button("Go to the decoder", intent("stepper.step_encoder", False))
        if host.can_edit(view):
            facts = view.shows(Panel.TOOLS) and f"{summary(view.run.plan, view.run.radius)}. "
            yield tag("p.how.muted", facts or None, _HOW.get(self._verb), " ", self._holding())
            undo = intent("document.undo") if self._session.document.can_undo else None
            yield block(
                "edit",
                _number("Bucket", host.bucket, intent("pick_bucket"), min=1, max=host.buckets),
                _change("− 0", -1, "Delete a zero", "- Backspace Delete"),
                _change("+ 0", 1, "Insert a zero", "+ 0"),
                button("Undo", undo, "undo", "Ctrl+z"),
            )
            yield key_only("Ctrl+y Ctrl+Z", intent("document.redo"))
            if view.shows(Panel.TOOLS):
                yield button("Random", intent("make_errors"), "random")
                yield button("Reset", intent("reset_errors"))
        if verdict := view.verdict:
            text, kind = (view.headline, tag("u", "Why?")), f"verdict.{TONES[verdict.outcome]}"
            yield button(text, intent("stepper.why"), kind, "F4", data_id="verdict")

    def _holding(self) -> str:
        return f"Bucket {self._host.bucket} has {counted(self._host.zeros.size, 'zero')}."

    def _stepping(self, back_keys: str, keys: str, options: Content = None) -> Content:
        view, inside = self._view, self._stop is not None
        back = intent("stepper.step", -1) if view.cursor.index else None
        onward = None if view.cursor.at_end else intent("stepper.step", 1)
        last = len(view.stops) - 1
        waiting = inside or self._session.attempt
        return (
            None
            if view.predicting
            else slider(view.passed - 1, last, intent("slide"), view.position),
            options,
            button("‹" if inside else "‹ Back", back, "back", back_keys, aria_label="Step back"),
            tag("output", view.position, aria_live="off"),
            button("Step ›", onward, "next" if waiting else "next.primary", keys, data_id="step"),
            key_only("Home", intent("stepper.go_to", 0)),
            key_only("End", intent("stepper.go_to", MAX_WORD_BITS)),
        )

    def _why(self) -> Content:
        buttons = (
            button("Next link", intent("stepper.why", 1)),
            key_only("Shift+F4", intent("stepper.why", -1)),
            button("Close", intent("stepper.close_chain"), keys="Escape"),
        )
        return self._frame.chain(self._view), block("answers", buttons)

    def _exercise(self) -> Iterator[Content]:
        """What stands under the stage: a tip, and the buttons of an exercise or of Predict."""
        attempt, prediction = self._session.attempt, self._session.stepper.prediction
        yield paragraphs([Remark(self._host.tip, "accent")] if self._host.tip else [])
        buttons: list[Content] = []
        if attempt:
            yield block("reply", paragraphs(self._session.reply))
            shown = attempt.working_shown
            working = f"{'Hide' if shown else 'Show'} the working"
            buttons += [
                tag("button" if attempt.solved else "button.primary", "Check", data_id="check"),
                button(working, intent("show_working", not shown), "working"),
                button("Another like it", intent("another")),
            ]
        if prediction:
            onward = prediction.onward(self._view.cursor)
            does = intent("stepper.go_on")
            buttons += [onward and button(onward, does, "onward.primary", data_focus=True)]
            buttons += [tag("output", prediction.score, aria_live="off")]
        if buttons:
            yield tag("form.answers", buttons, id="blanks", data_do=intent("check"))

    def _guide(self, stop: Stop) -> None:
        player, index = self._player, self._player.index
        if not player.attempt:
            tone = "good" if player.solved else "warning"
            choices = (
                button(
                    prose(choice.text),
                    intent("player.choose", at),
                    f"choice.{tone}" if at == player.chosen else "choice",
                    data_id=at,
                    dir="auto",
                )
                for at, choice in enumerate(stop.question.choices if stop.question else ())
            )
            helping = "Hint" if stop.hint and not player.hinted else "Answer"
            help_ = button(helping, intent("player.give_help"), "help") if player.waiting else None
            again = button("Reset this stop", intent("go_to_stop", index), "again")
            buttons = block("answers", help_, again if player.strayed or player.helped else None)
            self._frame.exercise = choices, block("reply", paragraphs(player.reply)), buttons
        back = intent("go_to_stop", index - 1) if index else None
        is_last = player.lesson is not None and index + 1 == len(player.lesson.stops)
        onward = "Skip ›" if player.waiting else "Finish" if is_last else "Next ›"
        kind, does = "next" if player.waiting else "next.primary", intent("go_to_stop", index + 1)
        self._frame.nav = (
            button("‹ Back", back, "back", BACK_KEYS),
            tag("output", self._place(), aria_live="off"),
            button(onward, does, kind, NEXT_KEYS, data_id="next", data_focus=True),
        )

    def _place(self) -> str:
        assert self._player.lesson is not None
        return f"Stop {self._player.index + 1} of {len(self._player.lesson.stops)}"

    def _other_page(self, stop: Stop) -> None:
        if rates := rates_of(stop):
            own = [each for _, each in rates].index(stop)
            at = own if self._host.rate is None else min(self._host.rate, len(rates) - 1)
            label, stop = rates[at]
            self._frame.dial = (
                slider(at, len(rates) - 1, intent("set_rate"), label),
                tag("output", label, aria_live="off"),
            )
        self._frame.show_exhibit(self._host.exhibit_of(stop))

    def _speech(self) -> list[str]:
        """Only what the latest intent brought."""
        news, view, stop, attempt = self._host.news, self._view, self._stop, self._session.attempt
        replies = [each.text for each in self._session.reply]
        asked = attempt.exercise.read_out(attempt.working_shown) if attempt else []
        if news == "stop" and stop:
            return [self._place(), stop.title, stop.text, *asked]
        if news == "step" and view.explaining and view.chain:
            return [link.text for link in view.chain.links if link.index == view.cursor.index]
        if news == "step":
            return [f"Step {view.position}", *(asked or spoken_step(view))]
        if news == "word":
            return [self._holding(), view.verdict.headline if view.verdict else "", *replies]
        return (replies if attempt and attempt.marks else asked + replies) if news else []


def _change(text: str, zeros: int, name: str, keys: str) -> Html:
    return button(text, intent("change", zeros), "large", keys, data_id=name, aria_label=name)


def _number(label: str, value: int, does: str, **attributes: object) -> Html:
    field = tag("input", type="number", value=value, autocomplete="off", data_do=does, **attributes)
    return tag("label.number", label, field, data_id=label)


def _choice(label: str, options: dict[str, str], chosen: str, does: str) -> Html:
    entries = (tag("option", options[key], value=key, selected=key == chosen) for key in options)
    return tag("select", entries, aria_label=label, data_do=does, data_id=does)
