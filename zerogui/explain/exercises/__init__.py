"""Exercises: a step of the decode with its numbers left out. Lessons and Predict both set them."""
