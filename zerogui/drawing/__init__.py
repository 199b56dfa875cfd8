"""The pictures of a decode, each laid out for a given room. No Qt."""
