"""How to decode one code. Only the steps that this code needs are stated."""

from collections.abc import Iterable, Iterator

from zerogui.codes.bases.limited_magnitude import BLOCK_BITS
from zerogui.codes.design import Base, Plan
from zerogui.export.article import Block, Heading, Paragraph

_Step = tuple[str, str]  # its name, by which the worked example refers to it, and its text

_LENGTH = (
    "δ is the word's length less n. If δ is above t or below −t, give up. Otherwise allow for "
    "τ₋ = ⌊(t − δ)/2⌋ deletions and τ₊ = t − τ₋ insertions."
)
_CUT = (
    "Count the bits of this level's word from 1. Find the first 1 at or after bit k + τ₊ + 1, and "
    "cut after it. If there is none, give up. From the left piece remove that 1, and the zeros "
    "just before it, but no more than t of them. What remains is Z: it is X as it arrived, with "
    "any errors. The paper calls this step Extract."
)
_CHECK = "Decode the right piece by the next row of the table. The result is the check."
_COPY = " If the check is a copy, take it as X, and go to the last test."
_LOST_CHECK = (
    "If that row gave up, all the errors may have fallen on the check, and none on Z. So if Z has "
    "k bits, take X = Z and go to the last test. If it has not, give up."
)
_ONE_ERROR = (
    "Find d = σ₁ − σ̃₁ mod k + 1. If d = 0, no bucket is named. Otherwise, if Z is shorter than k "
    "bits, bucket d has lost a zero. If it is not shorter, bucket k + 1 − d has a zero too many."
)
_DIVIDE = (
    "In S = σ/σ̃, the factors of all the zeros that arrived safely cancel. S = 1 + S₁z + S₂z² + … "
    "has t terms after the 1: S₁ = σ₁ − σ̃₁, S₂ = σ₂ − σ̃₂ − σ̃₁S₁"
)
_THIRD_TERM = ", S₃ = σ₃ − σ̃₃ − σ̃₂S₁ − σ̃₁S₂"
_LATER_TERMS = ", and so on"
_EUCLID = (
    "Work out τ₊ again for Z alone, as in step 1, with Z's length less k as δ. Start a table with "
    "two rows: the remainder z to the power t + 1 with the cofactor 0, and the remainder S with "
    "the cofactor 1. While the last remainder has a degree above τ₊, add a row. For that, divide "
    "the older of the last two remainders by the newer, which gives a quotient and the new "
    "remainder. The new cofactor is the older cofactor less the quotient times the newer cofactor."
)
_LOCATORS = (
    "Divide the last remainder and its cofactor by the cofactor's constant term. If that is 0, "
    "give up. Write each as a product of factors 1 − az; if you cannot, give up. A polynomial "
    "has that factor when it is 0 at z = 1/a. Each factor of the remainder means a zero too many "
    "in bucket a. Each factor of the cofactor means a lost zero there. A factor may come more "
    "than once."
)
_MEND = (
    "Undo those errors in Z. Give up if a named bucket is the parity bucket or does not exist. "
    "Then add zeros to the parity bucket, or take some away, until the word has k bits. That is "
    "X. Give up if any bucket would hold less than 0."
)
_LAST_TEST = (
    "Encode X again, from this row of the table down. If that codeword is at distance t or less "
    "from this level's word, the result is X, and the distance is the number of errors. If not, "
    "give up."
)

_COUNT = (
    "Count the ones, which no error changes. The result is that number, in k bits. Give up only "
    "if it does not fit."
)
_ERRORS = "Their number is the distance from the result's codeword to the word. It may be above t."
_ROUND = (
    "In a codeword, every bucket but the parity bucket holds a multiple of {} zeros. If such a "
    "bucket holds y, change it to the one multiple from y − τ₊ to y + τ₋."
)
_PARITY = "Set the parity bucket so that the word has n bits. Give up if it would hold less than 0."
_READ = {
    "R": "Take one bit from each group of {}. Give up if a group has unequal bits.",
    "M": "Add the place values of the ones. Write the sum in k bits, or give up if it is too big.",
}
_BLOCKS = (
    "For each block but the last, cut its word off the front of what is left. If that word was "
    "sent with m bits, cut after the first 1 at or after bit m + τ₊ + 1, or give up if there is "
    "none. Remove that 1, and the zeros just before it, but no more than t of them. Do steps 1, 3, "
    "4 and 5 for each word, with its own n and k. Then join the bits."
)
_SYMBOLS = (
    "No error changes the ones. So cut the word after each closing 1, which you find by counting "
    "ones, and remove that 1. Give up if the word has another number of ones than a codeword."
)
_ROUNDS = "Do the next three steps with the radius {}. Give up if no round has a result."
_ERASE = (
    "Read each piece as the symbol whose word is within that radius of it. If there is none, "
    "the symbol is erased."
)
_OUTER = (
    "Find the Reed-Solomon codeword for which the erased symbols, and twice the symbols that it "
    "changes, are at most {} in all. If there is none, or one of its bytes is too large, go to the "
    "next round. Otherwise its bytes give k bits."
)
_ENCODED_TEST = (
    "Encode those bits again. If that codeword is at distance t or less from the word that you "
    "began with, they are the result. If not, {}."
)
_BASE_TEST = (
    "If the mended word is at distance t or less from the word that you began with, the result is "
    "those bits, and the distance is the number of errors. If not, give up."
)


def method_of(plan: Plan) -> Iterator[Block]:
    """Algorithm 4 with Algorithm 1 inside it, and then the decoder of the base."""
    if plan.levels:
        yield Heading("How to decode a level")
        yield Paragraph(
            "Start with the whole received word and the first row of the table. Each row uses its "
            "own t, k and n. To give up is to say that the word has more than t errors.",
            leads_on=True,
        )
        yield from _numbered(_level_steps(plan))
    yield Heading(f"How to decode base {plan.base.letter}")
    yield from _numbered(_base_steps(plan.base))


def _numbered(steps: Iterable[_Step]) -> Iterator[Paragraph]:
    for number, (name, text) in enumerate(steps, start=1):
        yield Paragraph(text, f"{name}.", str(number))


def _level_steps(plan: Plan) -> Iterator[_Step]:
    strengths = {level.t for level in plan.levels if not level.copies}
    yield "Length", _LENGTH
    yield "Cut", _CUT
    yield "Check", _CHECK + (_COPY if any(level.copies for level in plan.levels) else "")
    yield "Lost check", _LOST_CHECK
    if strengths:
        yield "Fingerprints", _fingerprints(max(strengths))
    if strengths - {1}:
        only = ", if t > 1" if 1 in strengths else ""
        yield (
            f"Divide{only}",
            "".join([_DIVIDE, _THIRD_TERM, _LATER_TERMS][: max(strengths) - 1]) + ".",
        )
        yield f"Euclid{only}", _EUCLID
        yield f"Locators{only}", _LOCATORS
    if 1 in strengths:
        yield "Difference, if t = 1" if strengths - {1} else "Difference", _ONE_ERROR
    if strengths:
        yield "Mend", _MEND
    yield "Last test", _LAST_TEST


def _fingerprints(t: int) -> str:
    if t == 1:
        reading = "Read as a number, it is σ̃₁. Give up if that is above k"
    else:
        reading = (
            "Read it as a number. If the row has GF(q), divide that by q again and again: "
            "the remainders are σ̃₁, σ̃₂, … For t = 1, the number itself is σ̃₁. Give up if the "
            "table's formula cannot give so large a number"
        )
    return (
        f"The check gives σ̃, the fingerprint that X must have. {reading}, if Z has more than k "
        "ones, or if its length differs from k by more than t. Then work out σ, the fingerprint "
        "of Z."
    )


def _base_steps(base: Base) -> Iterator[_Step]:
    if base.letter == "I":
        yield "Read", "If the word has k bits, they are the result. If not, give up."
    elif base.letter == "W":
        yield "Count", _COUNT
        yield "Errors", _ERRORS
    elif base.shape:
        yield "Length", "If the word's length differs from n by more than t, give up."
        yield "Cut", _SYMBOLS
        yield "Rounds", _ROUNDS.format(", then ".join(map(str, reversed(range(base.shape.tau)))))
        yield "Read", _ERASE
        yield "Mend", _OUTER.format(base.shape.checks)
        yield "Last test", _ENCODED_TEST.format("go to the next round")
    else:
        has_blocks = base.letter == "M" and base.k > BLOCK_BITS
        yield "Length", _LENGTH
        if has_blocks:
            yield "Cut", _BLOCKS
        yield "Round", _ROUND.format(base.t + 1)
        yield "Mend", _PARITY
        yield "Read", _READ[base.letter].format(base.t + 1)
        yield "Last test", _ENCODED_TEST.format("give up") if has_blocks else _BASE_TEST
