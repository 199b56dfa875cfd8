"""The words and numbers of the Channel page."""
