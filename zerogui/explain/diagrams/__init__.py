"""Scenes for lessons. They show an idea, where an algorithm's scenes show a step."""
