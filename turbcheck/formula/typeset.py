"""A tree as plain text or as HTML with real fractions and roots. Brackets follow from the tree."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from html import escape, unescape

from turbcheck.formula.tree import (
    Binary,
    Call,
    Compare,
    Name,
    Node,
    Number,
    Output,
    Over,
    Quoted,
    Solve,
    Sum,
    Text,
    Truth,
)
from turbcheck.units import pretty_unit

_LETTERS = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "phi chi psi omega"
)
_GREEK = {
    written: unicodedata.lookup(f"GREEK {case} LETTER {letter.replace('lambda', 'lamda')}")
    for letter in _LETTERS.split()
    for written, case in ((letter, "SMALL"), (letter.title(), "CAPITAL"))
}
_STACKED = '<span class="frac'
_LONGEST_UNBROKEN = 55  # characters in a fraction or a bracket that is kept on one line
_RELATIONS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}


class Binding(IntEnum):
    LOGIC = 0
    COMPARISON = 1
    SUM = 2
    PRODUCT = 3
    QUANTITY = 4
    POWER = 5
    ATOM = 6


@dataclass(frozen=True, slots=True)
class Symbol:
    """`sigma_b`: a letter, Greek by its name, and subscripts after underscores."""

    name: str


Leaf = Symbol | Number | Text | Truth
Piece = tuple[str, Binding]


class PlainText:
    """One line that a calculator could read. Subclasses change how each construct is set."""

    @property
    def nested(self) -> PlainText:
        """The style inside a fraction or an exponent."""
        return self

    def word(self, text: str) -> str:
        return text

    def symbol(self, name: str) -> str:
        return "_".join(_GREEK.get(piece, piece) for piece in name.split("_"))

    def number(self, number: Number) -> str:
        return f"{number.text} {number.unit}".rstrip()

    def bracket(self, text: str, opening: str = "(", closing: str = ")") -> str:
        return f"{opening}{text}{closing}"

    def operator(self, sign: str) -> str:
        return f" {sign} "

    def term(self, text: str) -> str:
        """One term of a sum."""
        return text

    def negative(self, text: str) -> str:
        return f"-{text}"

    def tighter(self, piece: Piece, than: Binding) -> str:
        return piece[0] if piece[1] > than else self.bracket(piece[0])

    def fraction(self, above: Piece, below: Piece) -> Piece:
        return (
            f"{self.tighter(above, Binding.SUM)} / {self.tighter(below, Binding.QUANTITY)}",
            Binding.PRODUCT,
        )

    def power(self, base: Piece, exponent: Piece) -> str:
        return f"{self.tighter(base, Binding.POWER)}^{self.tighter(exponent, Binding.POWER)}"

    def call(self, name: str, args: Sequence[str]) -> str:
        return self.word(name) + self.bracket(", ".join(args))


class InlineHtml(PlainText):
    """HTML that keeps to one line of type, for exponents and the two halves of a fraction.

    Each element costs the PDF time, so there are few: no-break spaces hold a quantity together.
    """

    def word(self, text: str) -> str:
        return escape(text.replace("_", " ") if re.fullmatch("[a-z_]+", text) else text)

    def symbol(self, name: str) -> str:
        letter, *subscripts = (escape(_GREEK.get(piece, piece)) for piece in name.split("_"))
        if len(letter) > 2:  # a spelled-out name
            return escape(name.replace("_", " "))
        return f"<i>{letter}</i>" + (f"<sub>{','.join(subscripts)}</sub>" if subscripts else "")

    def number(self, number: Number) -> str:
        text = escape(number.text)
        if scientific := re.fullmatch(r"(.+)[eE]\+?(-?)0*(\d+)", text):
            text = f"{scientific[1]}×10<sup>{scientific[2]}{scientific[3]}</sup>"
        unit = escape(pretty_unit(number.unit)) if number.unit else ""
        text = text.replace("-", "−") + ("" if unit in ("", "°") else "\N{NO-BREAK SPACE}") + unit
        return f'<span class="qty">{text}</span>' if "/" in unit else text

    def bracket(self, text: str, opening: str = "(", closing: str = ")") -> str:
        if _STACKED not in text:
            return super().bracket(text, opening, closing)
        glue = "\N{NO-BREAK SPACE}" * (printed_length(text) + 2 > _LONGEST_UNBROKEN)
        return _unbroken(
            f'<span class="tall">{opening}</span>{glue}{text}{glue}<span class="tall">{closing}</span>'
        )

    def operator(self, sign: str) -> str:
        return f" {escape(sign.replace('-', '−'))}\N{NO-BREAK SPACE}"

    def term(self, text: str) -> str:
        """A long sum breaks between its terms."""
        if " " not in text or printed_length(text) > _LONGEST_UNBROKEN:
            return text
        return re.sub(" (?![^<]*>)", "\N{NO-BREAK SPACE}", text)

    def negative(self, text: str) -> str:
        return f"−{text}"

    def power(self, base: Piece, exponent: Piece) -> str:
        raised = exponent[0].replace(" / ", "/")
        return f"{self.tighter(base, Binding.POWER)}<sup>{raised}</sup>"

    def call(self, name: str, args: Sequence[str]) -> str:
        if name == "sqrt" and _STACKED in args[0]:
            radicand = f'<span class="radicand">{args[0]}</span>'
            return f'<span class="root"><span class="tall">√</span>{radicand}</span>'
        if name == "sqrt":
            return f'√<span class="radicand">{args[0]}</span>'
        if name == "abs":
            return self.bracket(args[0], "|", "|")
        call = super().call(name.replace("_", "\N{NO-BREAK SPACE}"), args)
        return _unbroken(call) if _STACKED in call else call


class Html(InlineHtml):
    """Stacked fractions. templates/report.css sets the classes."""

    @property
    def nested(self) -> PlainText:
        return INLINE_HTML

    def fraction(self, above: Piece, below: Piece) -> Piece:
        parts = f'<span class="num">{above[0]}</span><span class="den">{below[0]}</span>'
        longest = max(printed_length(above[0]), printed_length(below[0]))
        return f'{_STACKED}{" wraps" * (longest > _LONGEST_UNBROKEN)}">{parts}</span>', Binding.POWER


def printed_length(html: str) -> int:
    """About how many characters wide some set HTML is. A fraction is as wide as its longer half."""

    def visible(text: str) -> str:
        return unescape(re.sub("<[^>]*>", "", text))

    html = re.sub(r'<span class="(?:qty|radicand)">((?:(?!<span).)*?)</span>', r"\1", html)
    halves = r'<span class="num">(.*?)</span><span class="den">(.*?)</span>'
    return len(
        visible(re.sub(halves, lambda both: max(both.groups(), key=lambda half: len(visible(half))), html))
    )


def _unbroken(html: str) -> str:
    """A tall bracket is a box of its own, after which a line could break."""
    return f'<span class="qty">{html}</span>' if printed_length(html) <= _LONGEST_UNBROKEN else html


TEXT = PlainText()
INLINE_HTML = InlineHtml()
HTML = Html()


def typeset(node: Node, style: PlainText, leaf: Callable[[Name], Leaf], *, expand: bool = False) -> str:
    """Set a formula, with `leaf` giving each name's symbol or value. `expand` writes out every row."""
    return _Setter(style, leaf, expand).piece(node)[0]


def source_text(node: Node) -> str:
    """The formula with its names as they stand, for messages."""
    return typeset(node, TEXT, lambda name: Text(name.path))


@dataclass
class _Setter:
    style: PlainText
    leaf: Callable[[Name], Leaf]
    expand: bool

    def piece(self, node: Node | Symbol) -> Piece:
        style = self.style
        match node:
            case Name():
                return self.piece(self.leaf(node))
            case Symbol():
                return style.symbol(node.name), Binding.ATOM
            case Number():
                if node.text.startswith("-"):
                    return style.number(node), Binding.SUM
                return style.number(node), Binding.QUANTITY if node.unit or "e" in node.text else Binding.ATOM
            case Text():
                return style.word(node.value), Binding.ATOM
            case Truth():
                return "yes" if node.value else "no", Binding.ATOM
            case Sum():
                return self.sum(node.terms, node.signs)
            case Binary():
                return self.binary(node)
            case Compare():
                relation = style.operator(_RELATIONS.get(node.op, node.op))
                return self.piece(node.left)[0] + relation + self.piece(node.right)[0], Binding.COMPARISON
            case Call():
                return self.call(node.name, node.args)
            case Solve():
                return self.call(node.solver.name, node.args)
            case Over():
                return self.over(node)
            case Output():
                return style.word(node.name.replace("_", " ") + " of ") + self.piece(node.solution)[
                    0
                ], Binding.SUM
            case Quoted():
                return style.word(source_text(node.formula)), Binding.LOGIC
        raise TypeError(node)

    def sum(self, terms: Sequence[Node], signs: Sequence[int]) -> Piece:
        style = self.style
        first = self.piece(terms[0])
        pieces = [style.term(first[0] if signs[0] > 0 else style.negative(style.tighter(first, Binding.SUM)))]
        for sign, term in zip(signs[1:], terms[1:], strict=True):
            text = style.term(style.tighter(self.piece(term), Binding.SUM))
            pieces += [style.operator("+" if sign > 0 else "-"), text]
        return "".join(pieces), Binding.SUM

    def binary(self, node: Binary) -> Piece:
        style = self.style
        nested = _Setter(style.nested, self.leaf, self.expand)
        if node.op == "/":
            return style.fraction(nested.piece(node.left), nested.piece(node.right))
        if node.op == "^":
            return style.power(self.piece(node.left), nested.piece(node.right)), Binding.POWER
        left, right = self.piece(node.left), self.piece(node.right)
        factors = style.tighter(left, Binding.SUM), style.tighter(right, Binding.SUM)
        return style.operator("×").join(factors), Binding.PRODUCT

    def call(self, name: str, args: Sequence[Node]) -> Piece:
        pieces = [self.piece(arg) for arg in args]
        if name in ("and", "or"):
            return f" {name} ".join(self.style.tighter(p, Binding.LOGIC) for p in pieces), Binding.LOGIC
        if name == "not":
            return "not " + self.style.tighter(pieces[0], Binding.POWER), Binding.COMPARISON
        return self.style.call(name, [text for text, _ in pieces]), Binding.ATOM

    def over(self, node: Over) -> Piece:
        if not self.expand:
            body = self.piece(node.body)
            if node.op == "sum":
                return "Σ " + self.style.tighter(body, Binding.SUM), Binding.SUM
            return body if node.op == "column" else (self.style.call(node.op, [body[0]]), Binding.ATOM)
        if node.op == "column":
            return self.style.bracket(
                ", ".join(self.piece(row)[0] for row in node.rows), "[", "]"
            ), Binding.ATOM
        if len(node.rows) == 1:
            return self.piece(node.rows[0])
        if node.op == "sum":
            return self.sum(node.rows, [1] * len(node.rows))
        return self.call({"all": "and", "any": "or"}.get(node.op, node.op), node.rows)
