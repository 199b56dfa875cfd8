"""An article as a LaTeX document for pdflatex."""

from collections.abc import Mapping
from dataclasses import dataclass

from zerogui.explain.table import Table
from zerogui.explain.word_picture import WordPicture
from zerogui.export import scene_tikz, tikz
from zerogui.export.article import (
    Article,
    Bits,
    Block,
    Heading,
    Paragraph,
    SceneFigure,
)
from zerogui.export.tex_table import tabular
from zerogui.export.tex_text import Lettering, tex

_PREAMBLE = r"""% Made by zerogui. Compile it with pdflatex.
\documentclass[a4paper]{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern,textcomp,amssymb,array,booktabs,longtable,tikz}
\usepackage[margin=22mm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{3pt plus 1pt}
\raggedright
\raggedbottom
\newenvironment{tagged}[1]
  {\par\leftskip=3.4em\leavevmode\llap{\small\color{muted}#1\hspace{.8em}}\ignorespaces}{\par}
\newenvironment{shown}
  {\par\begin{minipage}{\linewidth}\vspace*{4pt}}{\par\vspace*{6pt}\end{minipage}\par}"""
_DRAWN = r"""% Letters that pdflatex has no font for: their UTF-16, their width and their outlines.
\newcommand{\drawn}[3]{\leavevmode
  \setbox0\hbox to#2bp{\vrule width0pt height120bp depth40bp\pdfliteral{#3 f}\hss}%
  \immediate\pdfxform0
  \pdfliteral page{/Span<</ActualText<FEFF#1>>>BDC}%
  \resizebox{\dimexpr1em*#2/100}{!}{\pdfrefxform\pdflastxform
    \llap{\pdfliteral direct{3 Tr}\resizebox{#2bp}{70bp}{x}\pdfliteral direct{0 Tr}}}%
  \pdfliteral page{EMC}}"""


@dataclass(frozen=True, slots=True)
class TextOutline:
    """Some text as a PDF path, in hundredths of an em from the start of its baseline."""

    text: str
    width: int
    operators: list[str]

    @property
    def source(self) -> str:
        lines = (" ".join(self.operators[i : i + 4]) for i in range(0, len(self.operators), 4))
        utf16 = self.text.encode("utf-16-be").hex()
        return f"\\drawn{{{utf16}}}{{{self.width}}}{{" + "\n".join(lines) + "}"


def latex_of(article: Article, colours: Mapping[str, str], lettering: Lettering | None) -> str:
    """`colours` are the theme's, as #rrggbb by name."""
    title = rf"{{\LARGE\bfseries {tex(article.title, lettering)}\par}}\medskip"
    parts = [title] * bool(article.title) + [_block(block, lettering) for block in article.blocks]
    body = "\n\n".join(parts)
    defined = (
        rf"\definecolor{{{name.replace('_', '')}}}{{HTML}}{{{value[1:].upper()}}}"
        for name, value in colours.items()
    )
    head = [_PREAMBLE, *defined, tikz.STYLES, *[_DRAWN] * ("\\drawn{" in body)]
    return "\n".join([*head, "", r"\begin{document}", body, r"\end{document}", ""])


def _block(block: Block, lettering: Lettering | None) -> str:
    match block:
        case Heading():
            return rf"\subsection*{{{tex(block.text)}}}"
        case Paragraph():
            return _paragraph(block, lettering)
        case Table():
            return f"\\begin{{center}}\\small\n{tabular(block)}\n\\end{{center}}"
        case WordPicture():
            return _shown(tikz.word_tikz(block))
        case SceneFigure():
            return _shown(f"\\centering\n{scene_tikz.scene_tikz(block)}")
        case Bits():
            return _shown(tikz.bits_tikz(block), r"\nopagebreak")


def _shown(figure: str, after: str = "") -> str:
    return f"{after}\\begin{{shown}}\n{figure}\n\\end{{shown}}{after}"


def _paragraph(paragraph: Paragraph, lettering: Lettering | None) -> str:
    lead = rf"\textbf{{\boldmath {tex(paragraph.lead)}}} " if paragraph.lead else ""
    text = (lead + tex(paragraph.text, lettering)).rstrip()
    if paragraph.colour != "text":
        text = rf"{{\leavevmode\color{{{paragraph.colour}}}{text}}}"
    if paragraph.tag:
        text = f"\\begin{{tagged}}{{{tex(paragraph.tag)}}}\n{text}\n\\end{{tagged}}"
    if paragraph.leads_on:
        text += r"\par\nopagebreak"
    return text + rf"\vspace{{{paragraph.room}\baselineskip}}" * bool(paragraph.room)
