"""What is taken away: handouts, worksheets and tables, and their LaTeX and CSV."""
