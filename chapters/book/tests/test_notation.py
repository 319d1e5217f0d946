import unittest

from weaver.machine import symbol_ranges
from weaver.notation import expand_names, sentence, state_tex


class Notation(unittest.TestCase):
    def test_states(self) -> None:
        self.assertEqual(state_tex("{q0,q12}"), r"\{q_{0},q_{12}\}")
        self.assertEqual(state_tex("15-Love"), r"\text{15-Love}")

    def test_names_in_formulas(self) -> None:
        self.assertEqual(expand_names(r"\in\state{{A}}\word{a_b}"), r"\in \{A\} \texttt{a\_b}")

    def test_variables_in_a_prompt_are_told_from_english(self) -> None:
        self.assertEqual(sentence("A word xy leads from A to q1"),
                         "A word $xy$ leads from $A$ to $q_{1}$")
        self.assertEqual(sentence("Is a `1` among the `0`s"), "Is a ` 1 ` among the ` 0 `s")
        self.assertNotIn("$", sentence("I know it's C++ e.g. in a C-style comment"))

    def test_ranges(self) -> None:
        self.assertEqual(symbol_ranges([*"3210", "+", "ε", *"abc"]), ["ε", "+", "0–3", *"abc"])
