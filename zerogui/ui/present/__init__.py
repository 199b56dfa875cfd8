"""Presenting: the slide on the projector, and the speaker's screen on the laptop."""
