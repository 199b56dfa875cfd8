"""The records, one module for each algorithm. They hold values and spans, never prose.

A step's `line` is its name in the listing and in saved files, so a released name never changes.
Spans count from the start of the whole received word, or of the codeword for the encoder.
"""
