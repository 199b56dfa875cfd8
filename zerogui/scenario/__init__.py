"""The user's document: its value, its edits and its file format."""
