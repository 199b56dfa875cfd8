"""The words and tables of the pages other than Decode."""
