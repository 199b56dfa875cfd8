"""The window, from Python."""

from zerogui.codes.code import Code, buildable_plan, plan_of
from zerogui.errors import InputError, brief
from zerogui.limits import MAX_WINDOW_K
from zerogui.words.reading import WordLike, as_word


def show(
    code: Code, received: WordLike, sent: WordLike | None = None, *, block: bool | None = None
) -> None:
    """Open the window on the decode of a word, to follow it step by step.

    Args:
        code: A code from `build_code`, with k up to 65,536.
        received: The word to decode.
        sent: The k information bits, if they are known. The window then also shows where the
            errors are, and whether each step was right.
        block: True waits until this window is closed. False returns at once, and the window
            works only while the caller runs Qt's event loop. By default this waits, unless the
            caller has a QApplication or a running loop. If a script with a QApplication then ends
            and has never run a loop, it waits for the window before it exits.

    Raises:
        InputError: If an argument is bad, or no window can be opened. The message says why.
        KeyboardInterrupt: On Ctrl+C or Jupyter's Stop. The window is closed first, and the next
            one offers any unsaved work back.

    Example:
        >>> import zerogui
        >>> code = zerogui.build_code(6, 1)
        >>> received = "0" + code.encode("100111")
        >>> zerogui.show(code, received, sent="100111")  # doctest: +SKIP
    """
    from zerogui.scenario.scenario import Scenario
    from zerogui.ui.launch import open_scenario

    if not isinstance(code, Code):
        raise InputError(f"The code must come from build_code, not be a {type(code).__name__}.")
    if block not in (None, True, False):
        raise InputError(f"block must be True, False or None, not {brief(block)}.")
    design, data = plan_of(code).design, None if sent is None else as_word(sent)
    buildable_plan(design, MAX_WINDOW_K)
    if data is not None and len(data) != code.k:
        raise InputError(f"sent must be the k = {code.k} information bits, not {len(data)} bits.")
    open_scenario(Scenario(design, data, as_word(received)), None if block is None else bool(block))
