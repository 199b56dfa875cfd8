"""The stage: the scene of one step."""
