"""The sent and received words, aligned and editable."""
