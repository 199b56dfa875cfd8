"""The picture for each step. Pictures are plain values, so any medium can draw them."""
