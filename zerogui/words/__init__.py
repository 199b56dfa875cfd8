"""Bit strings, their buckets of zeros, distances, other channels' maps and typed text."""
