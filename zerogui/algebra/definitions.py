"""What galois says a field is. It is slow to import, so it is imported on first need."""

import threading

# Two threads in different python-calculate fields get silently wrong products.
_GALOIS = threading.Lock()


def conway_coefficients(p: int, m: int) -> tuple[int, ...]:
    """The Conway polynomial of GF(p^m), lowest degree first."""
    with _GALOIS:
        import galois

        # With the prime field in this mode, the look-up below starts no JIT compiler.
        prime_field = galois.GF(p, compile="python-calculate")
        try:
            return tuple(int(c) for c in galois.conway_poly(p, m).coefficients(order="asc"))
        finally:
            prime_field.compile("auto")  # the class is shared with the caller's own program


def primitive_root(p: int) -> int:
    """The least primitive root modulo p."""
    with _GALOIS:
        import galois

        return int(galois.primitive_root(p))
