"""Pictures: what they are made of, how they are laid out for a room, and how they are written.

Nothing here knows of codes, or of Qt.
"""
