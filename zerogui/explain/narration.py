"""The form that narration takes, and what it may look at."""

from dataclasses import dataclass
from functools import singledispatch

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial
from zerogui.explain import notation
from zerogui.explain.notation import Form
from zerogui.trace.cursor import Cursor
from zerogui.trace.records.common import CodeCall, Encode, Step
from zerogui.words.span import Span

_SHORT_POLYNOMIAL = 32  # characters
_MOST_ELEMENTS = 12


@dataclass(frozen=True, slots=True)
class Narration:
    """What is said about one step. The text stands alone, in about 260 characters at most."""

    value: str  # beside the line in the listing
    title: str
    text: str


@dataclass(frozen=True, slots=True)
class Context:
    """A step with its past. Narration never looks ahead, and never at the sent word."""

    cursor: Cursor
    form: Form = Form.INTEGER

    @property
    def code(self) -> CodeCall:
        """The level or base code in play."""
        return self.cursor.call(CodeCall)

    @property
    def data(self) -> str:
        """The bits that the encoder in play was given."""
        return self.cursor.call(Encode).data

    @property
    def field(self) -> Field:
        """The field in play, for a step that has one."""
        field = field_at(self.cursor)
        assert field is not None
        return field

    @property
    def arithmetic(self) -> str:
        """The field for use in a sentence: "in GF(17)" or "mod 10"."""
        return f"in {self.field.name}" if self.field.is_field else self.field.name

    def poly(self, a: Polynomial) -> str:
        """A polynomial over the field in play."""
        return notation.polynomial(self.field, a, self.form)

    def short(self, a: Polynomial) -> str:
        """A polynomial with as many terms as suit a sentence."""
        forms = [notation.polynomial(self.field, a, self.form, most) for most in (5, 4, 3, 2)]
        return next((text for text in forms if len(text) <= _SHORT_POLYNOMIAL), forms[-1])

    def factors(self, locator: Polynomial) -> str:
        """A locator as a product of factors 1 − az."""
        return notation.factors(self.field, locator, self.form)

    def element(self, value: int) -> str:
        """An element of the field in play."""
        return notation.element(self.field, value, self.form)

    def elements(self, values: tuple[int, ...]) -> str:
        """The first elements of a list, in brackets."""
        first = values[: _MOST_ELEMENTS + 1]
        return notation.listed([self.element(value) for value in first], _MOST_ELEMENTS)

    def bits(self, span: Span) -> str:
        """A stretch of the trace's word, shortened if it is long."""
        return notation.bits(span.of(self.cursor.trace.word))


def field_at(cursor: Cursor) -> Field | None:
    """The field of the innermost call that works in one."""
    fields = (getattr(frame.call, "field", None) for frame in reversed(cursor.frame.stack))
    return next(filter(None, fields), None)


def narrate(cursor: Cursor, form: Form = Form.INTEGER) -> Narration:
    """What to say about the cursor's step."""
    return tell(cursor.step, Context(cursor, form))


@singledispatch
def tell(step: Step, at: Context) -> Narration:
    """`narrate`, for one kind of step. Each algorithm registers its own."""
    raise TypeError(f"{type(step).__qualname__} has no narration")
