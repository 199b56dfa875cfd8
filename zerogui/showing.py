"""The window, from Python."""

from zerogui.codes.code import Code, buildable_plan, plan_of
from zerogui.errors import InputError
from zerogui.limits import MAX_WINDOW_K
from zerogui.words.reading import WordLike, as_word


def show(code: Code, received: WordLike, sent: WordLike | None = None) -> None:
    """Show the decode of `received` in a window. `sent` is the information bits, if known.

    This returns when the window is closed; or at once, if the caller has made a QApplication.
    """
    from zerogui.scenario.scenario import Scenario
    from zerogui.ui.launch import open_scenario

    if not isinstance(code, Code):
        raise InputError(f"The code must come from build_code, not be a {type(code).__name__}.")
    design, data = plan_of(code).design, None if sent is None else as_word(sent)
    buildable_plan(design, MAX_WINDOW_K)
    if data is not None and len(data) != code.k:
        raise InputError(f"sent must be the k = {code.k} information bits, not {len(data)} bits.")
    open_scenario(Scenario(design, data, as_word(received)))
