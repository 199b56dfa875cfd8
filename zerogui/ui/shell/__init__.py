"""The window around the pages: its header, menus, files and settings."""
