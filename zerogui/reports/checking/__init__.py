"""The words for a comparison with another implementation, in the terminal and the window."""
