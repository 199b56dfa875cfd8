"""Reads a picture as a viewer would: by where its texts stand, and not by how it was made.

`python -m tests.explain.reading` writes every kind of scene to tests/data/scenes.txt.
"""

from itertools import groupby
from random import Random

from tests.explain.transcripts import CASES, Case, cursors
from tests.reference import DATA, damaged, random_bits
from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.explain.key_steps import key_steps
from zerogui.explain.scenes.scene import scene_of
from zerogui.explain.shown_word import word_at
from zerogui.picture import styles
from zerogui.picture.shapes import Line
from zerogui.scenario.run import run_of

ALBUM = DATA / "scenes.txt"
SIGNS = {"inserted": "⊕", "deleted": "⊖", "good": "✔", "bad": "✘", "warning": "⚠", "accent": "▸"}
STYLES = {style: name for name, style in vars(styles).items() if isinstance(style, styles.Style)}


def _long_case(design, errors):
    rng = Random(1)
    data = random_bits(design[0], rng)
    return Case(design, data, damaged(code_for(Design(*design)).encode(data), errors, rng))


# Only these are too long to be drawn whole.
LONG_CASES = {
    "long-level": _long_case((120, 9, "I"), 8),
    "long-blocks": _long_case((30, 14, "M", 14), 14),
    "long-symbols": _long_case((200, 6, "S", 6, 7, 1), 6),
}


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


def drawing(scene):
    """What `lines` leaves out: a picture's fills and its strokes."""

    def counted(names):
        runs = ((name, len(list(run))) for name, run in groupby(filter(None, names)))
        return " ".join(name if many == 1 else f"{name}×{many}" for name, many in runs)

    picture = scene.picture
    fills = (cell.style.fill or cell.style.edge for cell in picture.cells)
    strokes = [shape for shape in picture.shapes if isinstance(shape, Line)]
    inks = (line.ink + ("╌" if line.dashed else "") for line in strokes)
    return "; ".join(filter(None, (counted(fills), counted(inks)))).replace("_fill", "")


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
    for name, case in (CASES | LONG_CASES).items():
        run = run_of(case.scenario)
        found.append(f"# {name}. Key steps: {key_steps(run.trace.tree)}")
        for at in cursors(run.trace.tree) + (cursors(run.encoding) if case.panels else []):
            scene = scene_at(run, at)
            kind = type(at.step), scene.zeros, scene.note[:4], len(lines(scene)), at.step.failed
            kind = (*kind[:2], name) if name in LONG_CASES else kind
            shown = [line for line in _word(run, at) if _pattern(line) not in seen]
            if kind not in seen:
                buckets = f" Buckets: {scene.zeros.name}." if scene.buckets else ""
                shown += [f" {scene.note}{buckets}", *(f" | {line}" for line in lines(scene))]
                shown.append(f" └ {drawing(scene)}")
            seen |= {kind, *map(_pattern, shown)}
            found += [f"{at.index} {type(at.step).__name__}", *shown] if shown else []
    return "".join(f"{line.rstrip()}\n" for line in found)


def _pattern(line):
    return "".join(character for character in line if not character.isdigit())


if __name__ == "__main__":
    ALBUM.write_text(album(), encoding="utf-8", newline="\n")
