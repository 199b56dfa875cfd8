"""Error patterns, the truth about a decode, exhaustive checks and channel simulation."""
