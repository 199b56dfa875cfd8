"""Any plain text as pdflatex source that prints that text, in ASCII alone."""

import re
import unicodedata
from collections.abc import Callable
from itertools import groupby

# Source for text that TeX has no letters for, or None if it has no better than their numbers.
Lettering = Callable[[str], str | None]

_GREEK = dict(
    zip(
        "αβγδεζηθικλμµνξπρςστυφχψωΓΔΘΛΞΠΣΦΨΩ",
        re.findall(
            r"\w+",
            "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu mu nu xi pi rho "
            "varsigma sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma "
            "Phi Psi Omega",
        ),
        strict=True,
    )
)
_MATHS = {letter: f"\\{name}" for letter, name in _GREEK.items()} | {
    "−": "-", "·": r"\cdot", "×": r"\times", "÷": r"\div", "±": r"\pm", "≤": r"\leq",
    "≥": r"\geq", "≠": r"\neq", "≡": r"\equiv", "≈": r"\approx", "∞": r"\infty", "∏": r"\Pi",
    "∸": r"\dot{-}", "⌈": r"\lceil", "⌉": r"\rceil", "⌊": r"\lfloor", "⌋": r"\rfloor",
    "←": r"\leftarrow", "→": r"\rightarrow", "↑": r"\uparrow", "↓": r"\downarrow", "′": "{}'",
    "✓": r"\checkmark", "✗": r"\times", "▲": r"\blacktriangle", "●": r"\bullet",
    "▶": r"\blacktriangleright", "◀": r"\blacktriangleleft",
}  # fmt: skip
_TEXT = {sign: f"\\{sign}" for sign in "#$%&_{}"} | {
    "\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}",
    "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", '"': r"\textquotedbl{}",
    "`": r"\textasciigrave{}", "[": "{[}", "]": "{]}", "*": "{*}", "\xa0": "~",
    "–": r"\textendash{}", "—": r"\textemdash{}", "…": r"\dots{}", "‘": "`{}", "’": "'{}",
    "“": "``{}", "”": "''{}", "„": r"\quotedblbase{}", "‹": r"\guilsinglleft{}",
    "›": r"\guilsinglright{}", "«": r"\guillemotleft{}", "»": r"\guillemotright{}",
    "¡": r"\textexclamdown{}", "¿": r"\textquestiondown{}", "§": r"\S{}", "°": r"\textdegree{}",
    "£": r"\pounds{}", "€": r"\texteuro{}", "©": r"\textcopyright{}", "ß": r"\ss{}",
    "æ": r"\ae{}", "Æ": r"\AE{}", "œ": r"\oe{}", "Œ": r"\OE{}", "ø": r"\o{}", "Ø": r"\O{}",
    "ł": r"\l{}", "Ł": r"\L{}", "đ": r"\dj{}", "Đ": r"\DJ{}", "ð": r"\dh{}", "Ð": r"\DH{}",
    "þ": r"\th{}", "Þ": r"\TH{}", "\u0131": r"\i{}",
}  # fmt: skip
_ACCENTS = {
    "\u0300": "`", "\u0301": "'", "\u0302": "^", "\u0303": "~", "\u0304": "=", "\u0306": "u",
    "\u0307": ".", "\u0308": '"', "\u030a": "r", "\u030b": "H", "\u030c": "v", "\u0323": "d",
    "\u0327": "c", "\u0328": "k",
}  # fmt: skip
_MATH_ACCENTS = {"\u0302": "hat", "\u0303": "tilde"}
_SCRIPTS = {"<sub>": "_", "<super>": "^"}
_LIGATURE = re.compile(r"([-,'])(?=\1)")
_BREAK = r"\allowbreak{}"
_JOINER = "\u200d"
UNBROKEN = 24  # characters, after which a line may end even inside a word


def tex(text: str, lettering: Lettering | None = None) -> str:
    r"""
    >>> print(tex(r"50% of \input{é}: σ̃₁ ≤ z¹²"))
    50\% of \textbackslash{}input\{\'{e}\}: $\tilde{\sigma}{}_{1}$ $\leq$ z${}^{12}$
    """
    letters = _letters(text)
    sources = [_source(letter) for letter in letters]
    _join_foreign_words(letters, sources)
    pieces = []
    for known, group in groupby(zip(letters, sources, strict=True), lambda p: p[1] is not None):
        run, written = zip(*group, strict=True)
        pieces.append(_joined(written) if known else _foreign(run, lettering))
    return _LIGATURE.sub(r"\1{}", "".join(pieces))


def _letters(text: str) -> list[str]:
    """Each character with the marks that belong to it."""
    letters: list[str] = []
    for char in text:
        attached = unicodedata.category(char).startswith("M") or char == _JOINER
        if letters and len(letters[-1]) < UNBROKEN and (attached or letters[-1][-1] == _JOINER):
            letters[-1] += char
        else:
            letters.append(char)
    return letters


def _source(letter: str) -> str | None:
    if letter in _TEXT:
        return _TEXT[letter]
    if letter in _MATHS:
        return f"${_MATHS[letter]}$"
    if letter.isspace():
        return " "
    if letter.isascii() and letter.isprintable():
        return letter
    script = _SCRIPTS.get(unicodedata.decomposition(letter[0]).partition(" ")[0])
    plain = unicodedata.normalize("NFKC", letter).replace("−", "-")
    if script and re.fullmatch(r"[-+()0-9A-Za-z]+", plain):
        return f"${{}}{script}{{{plain}}}$"
    base, *marks = list(unicodedata.normalize("NFD", letter))
    if len(marks) == 1 and base in _GREEK and marks[0] in _MATH_ACCENTS:
        return f"$\\{_MATH_ACCENTS[marks[0]]}{{{_MATHS[base]}}}$"
    if len(marks) == 1 and base.isascii() and base.isalpha() and marks[0] in _ACCENTS:
        return f"\\{_ACCENTS[marks[0]]}{{{base}}}"
    return None


def _join_foreign_words(letters: list[str], sources: list[str | None]) -> None:
    """A Greek word is not mathematics; and a phrase stays whole, as it may run right to left."""
    text = "".join(
        "F" if source is None else "G" if letter in _GREEK else " " if source == " " else "."
        for letter, source in zip(letters, sources, strict=True)
    )
    text = re.sub("[FG]+", lambda word: "F" * len(word[0]) if "F" in word[0] else word[0], text)
    for phrase in re.finditer("F+(?: F+)*", text):
        sources[phrase.start() : phrase.end()] = [None] * len(phrase[0])


def _joined(sources: tuple[str, ...]) -> str:
    pieces: list[str] = []
    unbroken = 0
    for source in sources:
        unbroken = 0 if source == " " else unbroken + 1
        last = pieces[-1] if pieces else ""
        if unbroken > UNBROKEN and unbroken % 4 == 0:
            pieces += ["\\allowbreak%\n{}", source]
        elif source.startswith(("${}_{", "${}^{")) and source[:5] in last and last[-2:] == "}$":
            pieces[-1] = last[:-2] + source[5:]  # one subscript of several digits
        elif source[0] == "$" and last[:1] == "$":
            pieces[-1] = last[:-1] + " " * source[1].isalpha() + source[1:]
        else:
            pieces.append(source)
    return "".join(pieces)


def _foreign(letters: tuple[str, ...], lettering: Lettering | None) -> str:
    """In pieces short enough for a line, cut at spaces where there are any."""
    pieces, start = [], 0
    while start < len(letters):
        piece = letters[start : start + UNBROKEN]
        if start + UNBROKEN < len(letters) and " " in piece:
            piece = piece[: len(piece) - piece[::-1].index(" ")]
        start += len(piece)
        text = "".join(piece)
        pieces.append(" " * text.startswith(" ") + _drawn(text.strip(), lettering or _no_lettering))
        pieces.append(" " if text.endswith(" ") else _BREAK)
    return "".join(pieces)


def _drawn(text: str, lettering: Lettering) -> str:
    """Only a letter that no font has becomes its number. Its neighbours are still drawn."""
    if text and (whole := lettering(text)):
        return whole
    parts, is_right_to_left = [], False
    for _, letters in groupby(_letters(text), lambda each: each == " " or bool(lettering(each))):
        run = "".join(letters)
        if run.strip() and (drawn := lettering(run.strip())):
            parts += [" " * run.startswith(" "), drawn, " " * run.endswith(" ")]
            is_right_to_left |= unicodedata.bidirectional(run.strip()[0]) in ("R", "AL")
        else:
            numbers = (" " if c == " " else f"{{[}}U+{ord(c):04X}{{]}}" for c in run)
            parts.append(_BREAK.join(numbers))
    return _BREAK.join(filter(None, parts[::-1] if is_right_to_left else parts))


def _no_lettering(_: str) -> None:
    return None
