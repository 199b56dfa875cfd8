"""The scenes of base I, which has nothing to work out."""

from zerogui.explain.notation import counted
from zerogui.explain.scenes.parts import bit_row, number, result, working
from zerogui.explain.scenes.scene import Scene, SceneContext, show
from zerogui.picture import styles
from zerogui.trace.records import identity as steps


@show.register
def _(step: steps.WordTaken, at: SceneContext) -> Scene:
    return Scene(
        working(
            ("received", bit_row(step.data, styles.BASE)),
            ("its length", f"{counted(len(step.data), 'bit')}, as in a codeword"),
            ("taken as it is", result(number(step.data))),
        )
    )


@show.register
def _(step: steps.IdentityWritten, at: SceneContext) -> Scene:
    return Scene(
        working(
            ("given", result(number(at.data))),
            ("written as it is", bit_row(at.data, styles.BASE)),
        )
    )
