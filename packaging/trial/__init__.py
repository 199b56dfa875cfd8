"""Uses an installed zerogui as a person would, knowing nothing of its insides."""
