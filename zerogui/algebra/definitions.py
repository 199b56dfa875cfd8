"""What galois says a field is. It is slow to import, so it is imported on first need."""

import threading

# Two threads in different python-calculate fields get silently wrong products.
_GALOIS = threading.Lock()


def conway_coefficients(p: int, m: int) -> tuple[int, ...]:
    """The Conway polynomial of GF(p^m), lowest degree first."""
    with _GALOIS:
        import galois

        # A field's class is shared with the caller's own program, which may have chosen its mode.
        # Asking `galois.GF(p)` for that mode would compile the field if it did not exist yet.
        modes = {field: field.ufunc_mode for field in galois.FieldArray.__subclasses__()}
        # With the prime field in this mode, the look-up below starts no JIT compiler.
        prime_field = galois.GF(p, compile="python-calculate")
        try:
            return tuple(int(c) for c in galois.conway_poly(p, m).coefficients(order="asc"))
        finally:
            prime_field.compile(modes.get(prime_field, "auto"))


def primitive_root(p: int) -> int:
    """The least primitive root modulo p."""
    with _GALOIS:
        import galois

        return int(galois.primitive_root(p))
