"""The session's view as HTML: made on each intent in the live page, or beforehand in an export."""
