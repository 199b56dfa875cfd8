"""Listings, narration and figures, shared by the window, the terminal and the exports."""
