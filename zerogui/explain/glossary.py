"""The paper's symbols and terms, in a sentence or two each."""

import re
from collections.abc import Iterator

GLOSSARY = {
    "0-error": "The insertion or deletion of one zero. Ones are never touched.",
    "k": "The number of information bits.",
    "n": "The number of bits in a codeword.",
    "r": "The redundancy, n − k.",
    "t": "The number of 0-errors that a code, or one level of it, corrects.",
    "ρ": "The radius: the decoder corrects only ρ ≤ t errors, and so detects 2t − ρ + 1.",
    "X": "The information of a level. That of level t − 1 is the check of level t.",
    "X′": "The decoder's estimate of X.",
    "Y": "The received word, or the part of it that one level works on.",
    "Z": "What Extract finds before the marker: X with its errors. Z₂ is that of level t = 2.",
    "V": "The map from a word to its buckets, the numbers of zeros between its ones.",
    "Ŷ": "The received buckets without the last one, the parity bucket.",
    "μ": "A marker as sent: t zeros and a 1, between a level's information and its check.",
    "ν": "A marker as Extract finds it in the received word.",
    "i": "The key index: the bit, counted from 1, at which Extract starts to look for a 1.",
    "δ": "Received length less sent length: insertions less deletions.",
    "Δ": "The zeros in the buckets less ω: insertions less deletions.",
    "ω": "How many zeros a codeword has, if it has as many ones as the part being mended.",
    "τ₋": "The most deletions that fit both the change in length and the budget t.",
    "τ₊": "The most insertions that are then left: t − τ₋.",
    "σ": "A word's fingerprint: a factor 1 − az for each zero in bucket a, multiplied out to zᵗ.",
    "σ̃": "The fingerprint that the word ought to have, as read from the check.",
    "weighted sum": "The sum of each zero's bucket number. For one error, σ is 1 − (this sum)·z.",
    "key equation": (
        "σ̃ · insertions ≡ σ · deletions (mod zᵗ⁺¹), where insertions and deletions are the two "
        "locators. With S = σ/σ̃, it reads insertions ≡ deletions · S."
    ),
    "locator": "A polynomial that names errors. In Algorithm 1, a factor 1 − az names bucket a.",
    "cor": "A decoder's signal: 1 if it has corrected the word, 0 if it has only detected errors.",
    "v": "The number of zeros before the 1 at which Extract cuts.",
    "e": "Base S: the number of erased symbols.",
    "GF": "A finite field; GF(q) has q elements.",
    "α": "The primitive element, whose powers give every element of the field but 0.",
    "b": "Base S: the number of bits in a byte.",
    "τ": "Base S: the strength of the inner code, whose words are at least 2τ errors apart.",
    "ξ": "Base S: the round. Round ξ corrects τ − ξ errors in a symbol.",
    "θ": "Base S: how many wrong symbols the checks can still find, after the erasures.",
}

_SYMBOLS = "|".join(map(re.escape, sorted(GLOSSARY, key=len, reverse=True)))
_SYMBOL = re.compile(f"(?<![A-Za-z'])(?:{_SYMBOLS})(?![A-Za-zᵢ])")


def symbols_in(text: str) -> Iterator[re.Match[str]]:
    """
    >>> [found[0] for found in symbols_in("It takes τ₊ = 1 of t, with cor = 0")]
    ['τ₊', 't', 'cor']
    """
    return _SYMBOL.finditer(text)


def meanings(text: str) -> str:
    """A line for each symbol in `text`."""
    found = dict.fromkeys(symbol[0] for symbol in symbols_in(text))
    return "\n".join(f"{symbol}: {GLOSSARY[symbol]}" for symbol in found)
