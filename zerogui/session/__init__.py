"""What a user has open, and where they are in it. No Qt: every host shows the same session."""
