"""An article as a LaTeX document for pdflatex."""

from dataclasses import dataclass
from functools import partial

from zerogui.explain.table import Table
from zerogui.export.article import Article, Block, Heading, Paragraph, picture_of
from zerogui.export.tex_table import tabular
from zerogui.export.tex_text import Lettering, tex
from zerogui.picture.colours import LIGHT
from zerogui.picture.tikz import definitions, tikz_of

_PREAMBLE = r"""% Made by zerogui. Compile it with pdflatex.
\documentclass[a4paper]{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern,textcomp,amssymb,array,booktabs,longtable,tikz}
\usepackage[margin=17.5mm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{3pt plus 1pt}
\raggedright
\raggedbottom
\newenvironment{tagged}[1]
  {\par\leftskip=3.4em\leavevmode\llap{\small\color{muted}#1\hspace{.8em}}\ignorespaces}{\par}
\newenvironment{shown}
  {\par\begin{minipage}[b]{\linewidth}\vspace*{3pt}}{\par\vspace*{5pt}\end{minipage}\par}"""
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


def latex_of(article: Article, lettering: Lettering | None) -> str:
    title = rf"{{\LARGE\bfseries {tex(article.title, lettering)}\par}}\medskip"
    parts = [title] * bool(article.title) + [_block(block, lettering) for block in article.blocks]
    body = "\n\n".join(parts)
    head = [_PREAMBLE, definitions(LIGHT.by_name), *[_DRAWN] * ("\\drawn{" in body)]
    return "\n".join([*head, "", r"\begin{document}", body, r"\end{document}", ""])


def _block(block: Block, lettering: Lettering | None) -> str:
    match block:
        case Heading():
            return rf"\subsection*{{{tex(block.text)}}}"
        case Paragraph():
            return _paragraph(block, lettering)
        case Table():
            return f"\\begin{{center}}\\small\n{tabular(block)}\n\\end{{center}}"
    figure = tikz_of(picture_of(block), partial(tex, lettering=lettering))
    after = r"\nopagebreak" * getattr(block, "leads_on", False)
    return f"\\begin{{shown}}\n{figure}\n\\end{{shown}}{after}"


def _paragraph(paragraph: Paragraph, lettering: Lettering | None) -> str:
    lead = rf"\textbf{{\boldmath {tex(paragraph.lead)}}} " if paragraph.lead else ""
    text = (lead + tex(paragraph.text, lettering)).rstrip()
    if paragraph.colour != "text":
        text = rf"{{\leavevmode\color{{{paragraph.colour}}}{text}}}"
    if paragraph.tag:
        text = f"\\begin{{tagged}}{{{tex(paragraph.tag)}}}\n{text}\n\\end{{tagged}}"
    return rf"{{\interlinepenalty=10000 {text}\par}}\nopagebreak" if paragraph.leads_on else text
