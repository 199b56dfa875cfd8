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


@dataclass(frozen=True, slots=True)
class Narration:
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
        field = field_at(self.cursor)
        assert field is not None
        return field

    @property
    def arithmetic(self) -> str:
        return "in " * self.field.is_field + self.field.name

    def poly(self, a: Polynomial) -> str:
        return notation.polynomial(self.field, a, self.form)

    def element(self, value: int) -> str:
        return notation.element(self.field, value, self.form)

    def elements(self, values: tuple[int, ...]) -> str:
        return notation.listed([self.element(value) for value in values[:13]], most=12)

    def bits(self, span: Span) -> str:
        return notation.bits(span.of(self.cursor.trace.word))


def field_at(cursor: Cursor) -> Field | None:
    """The field of the innermost call that works in one."""
    fields = (getattr(frame.call, "field", None) for frame in reversed(cursor.frame.stack))
    return next(filter(None, fields), None)


def narrate(cursor: Cursor, form: Form = Form.INTEGER) -> Narration:
    return tell(cursor.step, Context(cursor, form))


@singledispatch
def tell(step: Step, at: Context) -> Narration:
    raise TypeError(f"{type(step).__qualname__} has no narration")
