"""The builder: a lecture is made beside the live pages."""
