"""Words that come from outside: the paste dialog, the list of words, the offer of a design."""
