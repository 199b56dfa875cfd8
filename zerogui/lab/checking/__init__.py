"""Checking another implementation: test cases for it, and the comparison of its answers."""
