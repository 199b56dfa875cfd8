import re
from collections import Counter
from pathlib import Path

import zerogui


def test_no_two_classes_share_a_name():
    """Step records are left out: each is always written with its algorithm, as extract.Returned."""
    paths = [p for p in Path(zerogui.__file__).parent.rglob("*.py") if p.parent.name != "records"]
    names = Counter(n for p in paths for n in re.findall(r"(?m)^class (\w+)", p.read_text("utf-8")))
    assert names["Session"] == 1
    assert [name for name, count in names.items() if count > 1] == []
