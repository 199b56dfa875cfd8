"""The Channel page: a picture or a text, sent with and without a code."""
