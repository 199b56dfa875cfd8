"""Colours, type and size for the whole window."""
