"""Guided lessons: their stops and tasks, their file format, and a student's progress."""
