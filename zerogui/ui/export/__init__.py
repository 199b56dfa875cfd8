"""Pictures, tables, handouts and worksheets, for files and the clipboard."""
