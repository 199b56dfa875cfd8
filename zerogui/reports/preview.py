"""What the window has read from pasted text or a file, to be shown before it is accepted."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from zerogui.errors import InputError
from zerogui.explain.notation import bits, counted
from zerogui.words.reading import Entry, ReadError, Remedy, WordForm, read_each, read_whole

MOST_LISTED = 100_000
NO_WORD = "The input is empty. For the empty word, write λ."
FORM_NAMES = {
    WordForm.BITS: "Bits",
    WordForm.BUCKETS: "Run lengths of zeros, V",
    WordForm.BYTES: "A file's raw bytes",
}
_ADVICE = {
    Remedy.LINES: "Tick “A word in each line”.",
    Remedy.BUCKETS: f"If they are run lengths, choose “{FORM_NAMES[WordForm.BUCKETS]}”.",
    Remedy.BYTES: f"To take its bytes as bits, choose “{FORM_NAMES[WordForm.BYTES]}”.",
    Remedy.DUMPED_FILE: f"Open the file itself, and choose “{FORM_NAMES[WordForm.BYTES]}”.",
}
_SAMPLES = 3
_SAMPLE_BITS = 56


@dataclass(frozen=True, slots=True)
class Preview:
    """With no `entries`, the input is refused, and `summary` says why."""

    summary: str
    entries: tuple[Entry, ...] = ()
    by_lines: bool = False

    @property
    def sample(self) -> str:
        """The first few words, shortened."""
        shown = [str(e.error or bits(e.word, _SAMPLE_BITS)) for e in self.entries[:_SAMPLES]]
        return "\n".join(shown + ["…"] * (len(self.entries) > _SAMPLES))


def preview_of(
    content: str | bytes,
    form: WordForm,
    by_lines: bool | None,
    length: int,
    checkpoint: Callable[[], None],
) -> Preview:
    """`length` is that of a word with no errors. It decides `by_lines`, if that is None."""
    if form is WordForm.BYTES:
        by_lines = False
    if not by_lines:
        try:
            read = read_whole(content, form)
        except InputError as error:
            if by_lines is False or not _is_list(content, form, error):
                return _refusal(error, by_lines=False)
        else:
            if not (read.word or read.lines):
                return Preview(NO_WORD)
            nearest = min((abs(len(part) - length) for part in read.parts), default=None)
            if by_lines is False or nearest is None or abs(len(read.word) - length) <= nearest:
                lines = f", from {read.lines:,} lines" if read.lines > 1 else ""
                summary = f"One word of {counted(len(read.word), 'bit')}{lines}."
                return Preview(f"{summary} {_expected(length)}", (Entry(1, read.word),))
    try:
        return _listed(content, form, length, checkpoint)
    except InputError as error:
        return _refusal(error, by_lines=True)


def _is_list(content: str | bytes, form: WordForm, error: InputError) -> bool:
    """A matrix, or a list with a bad line. Not a column of bits with a bad one."""
    if isinstance(error, ReadError) and error.remedy is Remedy.LINES:
        return True
    with suppress(InputError):
        entries = list(islice(read_each(content, form), 100))
        words = [e.word for e in entries if len(e.word) > 1 and not e.error]
        return len(words) > max(len(entries) / 2, 1)
    return False


def _listed(
    content: str | bytes, form: WordForm, length: int, checkpoint: Callable[[], None]
) -> Preview:
    entries = []
    for entry in islice(read_each(content, form), MOST_LISTED + 1):
        checkpoint()
        entries.append(entry)
    is_cut, entries = len(entries) > MOST_LISTED, entries[:MOST_LISTED]
    errors = [entry.error for entry in entries if entry.error]
    sizes = [len(entry.word) for entry in entries if not entry.error]
    if not sizes:
        raise errors[0] if errors else InputError("No line holds a word.")
    low, high = min(sizes), max(sizes)
    size = counted(low, "bit") if low == high else f"{low:,} to {high:,} bits"
    sentences = [f"{counted(len(sizes), 'word')} of {size}.", _expected(length)]
    if errors:
        sentences.append(f"{counted(len(errors), 'line')} cannot be read. {errors[0]}")
    if is_cut:
        sentences.append("There are more, which the window leaves out; decode --lines takes all.")
    return Preview(" ".join(sentences), tuple(entries), by_lines=True)


def _expected(length: int) -> str:
    return f"A word with no errors has {length:,}."


def _refusal(error: InputError, by_lines: bool) -> Preview:
    remedy = error.remedy if isinstance(error, ReadError) else None
    advice = _ADVICE.get(remedy, "") if remedy else ""
    return Preview(f"{error} {advice}".rstrip(), by_lines=by_lines)
