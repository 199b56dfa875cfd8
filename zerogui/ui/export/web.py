"""The web pages need no Qt. The command line still finds them here."""

from zerogui.export.web.exported import lesson_page, scenario_page

__all__ = ["lesson_page", "scenario_page"]
