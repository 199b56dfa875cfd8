"""The width of text in Inter, near enough to lay out a picture without a font library."""

from functools import lru_cache

_CHARACTERS = {
    0.0: "\u0303",
    0.24: "ijl'′’ᵢʲ",
    0.28: "I!,.:; ·",
    0.36: "frt()/[]|₁¹",
    0.44: "₀₂₃₄₅₆₇₈₉₊₋⁰²³⁴⁵⁶⁷⁸⁹“”",
    0.48: "1-τ",
    0.56: "7acksvxyzJLρξδ?",
    0.60: "258eghnopquEF",
    0.74: "ACDGHNOQUVYΔŶ",
    0.86: "mwMω≡…✓✗",
    0.96: "W→←▶▲∞",
}
_WIDTHS = {character: ems for ems, group in _CHARACTERS.items() for character in group}
_USUAL = 0.64
_BOLD = 1.02


@lru_cache(maxsize=4096)
def text_width(text: str, bold: bool = False) -> float:
    """In ems."""
    return sum(_WIDTHS.get(character, _USUAL) for character in text) * (_BOLD if bold else 1)
