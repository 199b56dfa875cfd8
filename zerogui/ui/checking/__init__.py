"""The window that shows another implementation's wrong answers."""
