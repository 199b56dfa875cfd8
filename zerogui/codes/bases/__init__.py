"""The base codes, which end the recursion (Sections III and V)."""
