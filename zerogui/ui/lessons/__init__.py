"""The Lessons page, and the guide that leads through the other pages."""
