"""What the live page's worker runs. It then gives each intent to `page.answer`."""

from pathlib import Path

from zerogui.export.web.live import LivePage

page = LivePage(Path.home())
