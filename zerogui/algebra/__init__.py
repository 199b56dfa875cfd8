"""Finite fields, polynomials, Euclid's algorithm and Reed-Solomon codes."""
