"""How a name becomes a symbol: M_c_Rd is M with the subscript c,Rd, and lambda_bar_p is a barred λ with p."""

from dataclasses import dataclass

GREEK = dict(
    zip(
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi "  # noqa: SIM905
        "omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega".split(),
        "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ",
        strict=True,
    )
)
# The standards' subscripts are the same in every language. Ours are words, so they are translated or made signs.
_POLISH = {"down": "dół", "up": "góra", "end": "skr", "int": "pośr", "flat": "pł", "net": "netto", "drift": "zaspa"}
_POLISH |= {"slip": "pośl"}
_SIGNS = {"sag": "+", "hog": "−", "pos": "+", "neg": "−"}


@dataclass(frozen=True, slots=True)
class Symbol:
    name: str

    def __str__(self) -> str:
        return self.name

    @property
    def base(self) -> str:
        first = self.name.split("_")[0]
        return GREEK.get(first, first)

    @property
    def barred(self) -> bool:
        return "bar" in self._indices

    @property
    def superscript(self) -> str:
        return "".join(_SIGNS.get(index, "") for index in self._indices)

    def subscript(self, language: str) -> str:
        words = (GREEK | _POLISH if language == "pl" else GREEK) | {"pi": "pi"}  # as in c_pi, which is no π
        return ",".join(words.get(index, index) for index in self._indices if index != "bar" and index not in _SIGNS)

    @property
    def _indices(self) -> list[str]:
        return [index for index in self.name.split("_")[1:] if index]
