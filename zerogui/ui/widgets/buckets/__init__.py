"""The buckets of zeros, as a plot."""
