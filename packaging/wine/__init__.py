"""Stands in for Windows on Debian: Wine, a Python for Windows, and the pinned libraries."""
