"""The window. All of Qt is here, and none of the mathematics."""
