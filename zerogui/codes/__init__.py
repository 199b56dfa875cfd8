"""The paper's codes: Algorithms 1 to 4, the base codes, and the choice of a design."""
