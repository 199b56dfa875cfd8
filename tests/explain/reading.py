"""Reads a picture as a viewer would: by where its texts stand, and not by how it was made.

`python -m tests.explain.reading` writes every kind of scene to tests/data/scenes.txt.
"""

from itertools import groupby

from tests.explain.transcripts import CASES, cursors
from tests.reference import DATA
from zerogui.explain.key_steps import key_steps
from zerogui.explain.scenes import styles
from zerogui.explain.scenes.scene import scene_of
from zerogui.explain.word_picture import word_at
from zerogui.scenario.run import run_of

ALBUM = DATA / "scenes.txt"
SIGNS = {"inserted": "⊕", "deleted": "⊖", "good": "✔", "bad": "✘", "warning": "⚠", "accent": "▸"}
STYLES = {style: name for name, style in vars(styles).items() if isinstance(style, styles.Style)}


def scene_at(run, at):
    return scene_of(at, run.plan, None if at.trace is run.encoding else run.truth)


def level_of(cell):
    return cell.y + cell.height / 2


def texts(scene):
    return [cell for cell in scene.picture.cells if cell.text]


def right_of(scene, label):
    """The cells on the same line as a label, from left to right."""
    name = next(cell for cell in texts(scene) if cell.text.strip().startswith(label))
    found = (c for c in texts(scene) if abs(level_of(c) - level_of(name)) < 0.3 and c.x > name.x)
    return sorted(found, key=lambda cell: cell.x)


def after(scene, label):
    return "".join(cell.text for cell in right_of(scene, label))


def lines(scene):
    """Each line of text, with a sign for each colour that means something."""

    def written(cell):
        text = f"~{cell.text}~" if cell.struck else cell.text
        return SIGNS.get(cell.style.ink, "") + text

    cells = sorted(texts(scene), key=lambda cell: (round(level_of(cell), 1), cell.x))
    rows = groupby(cells, lambda cell: round(level_of(cell), 1))
    return [" ".join(map(written, row)) for _, row in rows]


def _word(run, at):
    picture = word_at(at, run, None, slots=3)
    for rung in picture.rungs:
        parts = (
            f"[{each.span.start}:{each.span.stop}] {' / '.join(each.names)} "
            f"{STYLES.get(each.style, '')} →{each.step}"
            for each in rung.segments
        )
        yield f"{'▸' if rung.current else ' '}{rung.label}: {'; '.join(parts)}"
        if arrow := rung.arrow:
            way = ("↓" if arrow.down else "↑") + ("╌" if arrow.dashed else "")
            yield f"   {way} {SIGNS[arrow.ink]}{' / '.join(arrow.names)}"
    if row := picture.decoded:
        yield f" Decoded: '{row.bits}' {SIGNS.get(row.ink, '')}{' / '.join(row.notes)}"


def album():
    """The first scene of each kind and each line of the ladder, in the cases of the transcripts."""
    seen, found = set(), []
    for name, case in CASES.items():
        run = run_of(case.scenario)
        found.append(f"# {name}. Key steps: {key_steps(run.trace.tree)}")
        for at in cursors(run.trace.tree) + (cursors(run.encoding) if case.panels else []):
            scene = scene_at(run, at)
            kind = type(at.step), scene.zeros, scene.note[:4], len(lines(scene))
            shown = [line for line in _word(run, at) if _pattern(line) not in seen]
            if kind not in seen:
                buckets = f" Buckets: {scene.zeros.name}." if scene.buckets else ""
                shown += [f" {scene.note}{buckets}", *(f" | {line}" for line in lines(scene))]
            seen |= {kind, *map(_pattern, shown)}
            found += [f"{at.index} {type(at.step).__name__}", *shown] if shown else []
    return "".join(f"{line.rstrip()}\n" for line in found)


def _pattern(line):
    return "".join(character for character in line if not character.isdigit())


if __name__ == "__main__":
    ALBUM.write_text(album(), encoding="utf-8", newline="\n")
