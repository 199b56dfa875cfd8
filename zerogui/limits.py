"""The sizes beyond which zerogui refuses at once."""

MAX_K = 1 << 20
MAX_T = 256
MAX_WORD_BITS = 1 << 22
MAX_WINDOW_K = 1 << 16
MAX_DESIGN_K = 1 << 32  # lengths alone, with no code built
MAX_INPUT_BYTES = 8 * MAX_WORD_BITS  # room for "1.0, " or one bit a line in UTF-16

MAX_BYTE_BITS = 23  # the widest byte that the search for base S tries at k = MAX_K
MAX_INNER_TABLE = 1 << 26  # counts kept for one inner code of base S
