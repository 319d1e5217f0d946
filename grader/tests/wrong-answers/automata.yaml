# Invented wrong answers, written by a model in the manner of students. No real student data.
- task: "Words that end in abb"
  kind: dfa
  alphabet: [a, b]
  model: "(a|b)*abb"
  wrong:
    - {start: A, accept: [D], transitions: {A: {a: B, b: A}, B: {a: B, b: C}, C: {a: B, b: D}, D: {a: A, b: A}}}
    - {start: A, accept: [D], transitions: {A: {a: B, b: A}, B: {a: B, b: C}, C: {a: A, b: D}, D: {a: B, b: A}}}
    - {start: A, accept: [D], transitions: {A: {a: B, b: A}, B: {a: B, b: C}, C: {a: B, b: D}, D: {a: B, b: D}}}
    - {start: A, accept: [D], transitions: {A: {a: B, b: A}, B: {a: B, b: C}, C: {a: B, b: D}, D: {a: D, b: D}}}
    - {start: A, accept: [D], transitions: {A: {a: B, b: A}, B: {a: A, b: C}, C: {a: A, b: D}, D: {a: A, b: A}}}
    - {start: A, accept: [D], transitions: {A: {a: B}, B: {b: C}, C: {b: D}, D: {}}}
    - {start: A, accept: [D, G], transitions: {A: {a: B, b: E}, B: {a: B, b: C}, C: {a: B, b: D}, D: {a: X, b: X}, E: {a: F, b: E}, F: {a: B, b: H}, H: {a: X, b: G}, G: {a: B, b: X}, X: {a: X, b: X}}}
- task: "Words that contain aab"
  kind: dfa
  alphabet: [a, b]
  model: "(a|b)*aab(a|b)*"
  wrong:
    - {start: A, accept: [D], transitions: {A: {a: B, b: A}, B: {a: C, b: A}, C: {a: A, b: D}, D: {a: D, b: D}}}
    - {start: A, accept: [D], transitions: {A: {a: B, b: A}, B: {a: C, b: B}, C: {a: C, b: D}, D: {a: D, b: D}}}
    - {start: A, accept: [D], transitions: {A: {a: B, b: A}, B: {a: C, b: A}, C: {a: C, b: D}, D: {a: B, b: A}}}
    - {start: A, accept: [D], transitions: {A: {a: B, b: A}, B: {a: C, b: A}, C: {a: C, b: D}, D: {}}}
    - {start: A, accept: [D], transitions: {A: {a: B, b: X}, B: {a: C, b: X}, C: {a: X, b: D}, D: {a: D, b: D}, X: {a: X, b: X}}}
    - {start: A, accept: [D, H], transitions: {A: {a: B, b: E}, B: {a: C, b: E}, C: {a: C, b: D}, D: {a: D, b: D}, E: {a: F, b: E}, F: {a: G, b: X}, G: {a: G, b: H}, H: {a: H, b: H}, X: {a: X, b: X}}}
    - {start: A, accept: [C], transitions: {A: {a: B, b: A}, B: {a: B, b: C}, C: {a: C, b: C}}}
- task: "Words with an even number of a's and an odd number of b's"
  kind: dfa
  alphabet: [a, b]
  model: "(aa|bb|(ab|ba)(aa|bb)*(ab|ba))*(b|(ab|ba)(aa|bb)*a)(aa|bb|(ab|ba)(aa|bb)*(ab|ba))*"
  wrong:
    - {start: A, accept: [B], transitions: {A: {a: B, b: C}, B: {a: A, b: D}, C: {a: D, b: A}, D: {a: C, b: B}}}
    - {start: A, accept: [A, C, D], transitions: {A: {a: B, b: C}, B: {a: A, b: D}, C: {a: D, b: A}, D: {a: C, b: B}}}
    - {start: A, accept: [C], transitions: {A: {a: B, b: C}, B: {a: A, b: D}, C: {a: D, b: A}, D: {a: A, b: B}}}
    - {start: A, accept: [C], transitions: {A: {a: B, b: C}, B: {a: A, b: B}, C: {a: B, b: A}}}
    - {start: A, accept: [C], transitions: {A: {a: B, b: C}, B: {a: A, b: X}, C: {a: X, b: D}, D: {a: X, b: C}, X: {a: X, b: X}}}
    - {start: A, accept: [B], transitions: {A: {a: A, b: B}, B: {a: B, b: A}}}
    - {start: A, accept: [D, F], transitions: {A: {a: B, b: F}, B: {a: C, b: E}, C: {a: B, b: D}, D: {a: E, b: C}, E: {a: D, b: B}, F: {a: G, b: A}, G: {a: F, b: G}}}
- task: "Words in which the number of a's is a multiple of 3"
  kind: dfa
  alphabet: [a, b]
  model: "b*(ab*ab*ab*)*"
  wrong:
    - {start: A, accept: [D], transitions: {A: {a: B, b: A}, B: {a: C, b: B}, C: {a: D, b: C}, D: {a: B, b: D}}}
    - {start: A, accept: [A, D], transitions: {A: {a: B, b: A}, B: {a: C, b: B}, C: {a: D, b: C}, D: {a: A, b: D}}}
    - {start: A, accept: [D], transitions: {A: {a: B, b: A}, B: {a: C, b: B}, C: {a: D, b: C}, D: {a: D, b: D}}}
    - {start: A, accept: [A], transitions: {A: {a: B, b: A}, B: {a: C, b: A}, C: {a: A, b: A}}}
    - {start: A, accept: [A], transitions: {A: {a: B, b: B}, B: {a: C, b: C}, C: {a: A, b: A}}}
    - {start: A, accept: [A], transitions: {A: {a: B}, B: {a: C}, C: {a: A}}}
    - {start: A, accept: [A, D, G], transitions: {A: {a: B, b: A}, B: {a: C, b: B}, C: {a: D, b: C}, D: {a: E, b: D}, E: {a: F, b: E}, F: {a: G, b: F}, G: {a: X, b: G}, X: {a: X, b: X}}}
- task: "Words that do not contain bb"
  kind: dfa
  alphabet: [a, b]
  model: "(a|ba)*b?"
  wrong:
    - {start: A, accept: [A], transitions: {A: {a: A, b: B}, B: {a: A, b: C}, C: {a: C, b: C}}}
    - {start: A, accept: [C], transitions: {A: {a: A, b: B}, B: {a: A, b: C}, C: {a: C, b: C}}}
    - {start: A, accept: [A, B], transitions: {A: {a: A, b: B}, B: {a: B, b: C}, C: {a: C, b: C}}}
    - {start: A, accept: [A, B], transitions: {A: {a: A, b: B}, B: {a: A, b: C}, C: {a: A, b: C}}}
    - {start: A, accept: [B, C], transitions: {A: {a: B, b: C}, B: {a: B, b: C}, C: {a: B, b: X}, X: {a: X, b: X}}}
    - {start: A, accept: [A], transitions: {A: {a: A, b: B}, B: {a: A, b: B}}}
    - {start: A, accept: [A, B, C, D], transitions: {A: {a: B, b: C}, B: {a: B, b: D}, C: {a: B, b: X}, D: {a: C, b: X}, X: {a: X, b: X}}}
- task: "Non-empty words whose first and last symbols are the same"
  kind: dfa
  alphabet: [a, b]
  model: "a(a|b)*a|b(a|b)*b|a|b"
  wrong:
    - {start: A, accept: [C, E], transitions: {A: {a: B, b: D}, B: {a: C, b: B}, C: {a: C, b: B}, D: {a: D, b: E}, E: {a: D, b: E}}}
    - {start: A, accept: [A, B, D], transitions: {A: {a: B, b: D}, B: {a: B, b: C}, C: {a: B, b: C}, D: {a: E, b: D}, E: {a: E, b: D}}}
    - {start: A, accept: [C, E], transitions: {A: {a: B, b: D}, B: {a: C, b: B}, C: {a: C, b: C}, D: {a: D, b: E}, E: {a: E, b: E}}}
    - {start: A, accept: [B, D], transitions: {A: {a: B, b: D}, B: {a: B, b: C}, C: {a: B, b: D}, D: {a: E, b: D}, E: {a: B, b: D}}}
    - {start: A, accept: [D], transitions: {A: {a: B, b: C}, B: {a: D, b: B}, C: {a: C, b: D}, D: {a: D, b: D}}}
    - {start: A, accept: [B], transitions: {A: {a: B, b: X}, B: {a: B, b: C}, C: {a: B, b: C}, X: {a: X, b: X}}}
    - {start: A, accept: [B, D, F, G], transitions: {A: {a: B, b: D}, B: {a: B, b: C}, C: {a: F, b: C}, F: {a: F, b: X}, D: {a: E, b: D}, E: {a: E, b: G}, G: {a: X, b: G}, X: {a: X, b: X}}}
- task: "Words whose second symbol from the end is b"
  kind: dfa
  alphabet: [a, b]
  model: "(a|b)*b(a|b)"
  wrong:
    - {start: A, accept: [C, D], transitions: {A: {a: A, b: B}, B: {a: C, b: D}, C: {a: A, b: A}, D: {a: C, b: D}}}
    - {start: A, accept: [C, D], transitions: {A: {a: A, b: B}, B: {a: C, b: D}, C: {a: A, b: B}, D: {a: A, b: D}}}
    - {start: A, accept: [C], transitions: {A: {a: A, b: B}, B: {a: C, b: C}, C: {a: A, b: B}}}
    - {start: A, accept: [C], transitions: {A: {a: A, b: B}, B: {a: C, b: C}, C: {a: C, b: C}}}
    - {start: A, accept: [C], transitions: {A: {a: B, b: B}, B: {a: X, b: C}, C: {a: C, b: C}, X: {a: X, b: X}}}
    - {start: A, accept: [C], transitions: {A: {a: A, b: B}, B: {a: C, b: B}, C: {a: A, b: B}}}
    - {start: A, accept: [F, G], transitions: {A: {a: B, b: C}, B: {a: D, b: E}, C: {a: F, b: G}, D: {a: D, b: E}, E: {a: F, b: G}, F: {a: D, b: E}, G: {a: G, b: G}}}
- task: "Words with exactly two a's and at least one b"
  kind: dfa
  alphabet: [a, b]
  model: "b+ab*ab*|ab+ab*|aab+"
  wrong:
    - {start: A, accept: [F], transitions: {A: {a: B, b: D}, B: {a: C, b: E}, C: {a: X, b: F}, D: {a: E, b: D}, E: {a: F, b: E}, F: {a: F, b: F}, X: {a: X, b: X}}}
    - {start: A, accept: [C, F], transitions: {A: {a: B, b: D}, B: {a: C, b: E}, C: {a: X, b: F}, D: {a: E, b: D}, E: {a: F, b: E}, F: {a: X, b: F}, X: {a: X, b: X}}}
    - {start: A, accept: [F], transitions: {A: {a: B, b: D}, B: {a: C, b: E}, C: {a: X, b: F}, D: {a: E, b: X}, E: {a: F, b: X}, F: {a: X, b: F}, X: {a: X, b: X}}}
    - {start: A, accept: [D], transitions: {A: {a: B, b: A}, B: {a: C, b: B}, C: {a: X, b: D}, D: {a: X, b: D}, X: {a: X, b: X}}}
    - {start: A, accept: [C], transitions: {A: {a: B, b: A}, B: {a: C, b: B}, C: {a: X, b: C}, X: {a: X, b: X}}}
    - {start: A, accept: [D], transitions: {A: {a: B}, B: {a: C}, C: {b: D}, D: {b: D}}}
    - {start: A, accept: [D, G, I], transitions: {A: {a: B, b: E}, B: {a: C, b: H}, C: {a: X, b: D}, D: {a: X, b: D}, E: {a: F, b: E}, F: {a: G, b: X}, G: {a: X, b: G}, H: {a: I, b: H}, I: {a: X, b: I}, X: {a: X, b: X}}}
- task: "Every a is immediately followed by a b"
  kind: dfa
  alphabet: [a, b, c]
  model: "(ab|b|c)*"
  wrong:
    - {start: A, accept: [C], transitions: {A: {a: B, b: A, c: A}, B: {a: X, b: C, c: X}, C: {a: B, b: C, c: C}, X: {a: X, b: X, c: X}}}
    - {start: A, accept: [A, B], transitions: {A: {a: B, b: A, c: A}, B: {a: X, b: A, c: X}, X: {a: X, b: X, c: X}}}
    - {start: A, accept: [A], transitions: {A: {a: B, b: A, c: A}, B: {a: B, b: A, c: X}, X: {a: X, b: X, c: X}}}
    - {start: A, accept: [A], transitions: {A: {a: B, b: A, c: A}, B: {a: B, b: A, c: B}}}
    - {start: A, accept: [A, C], transitions: {A: {a: B, b: A, c: A}, B: {a: X, b: C, c: X}, C: {a: C, b: C, c: C}, X: {a: X, b: X, c: X}}}
    - {start: A, accept: [A], transitions: {A: {a: B}, B: {b: A}}}
    - {start: A, accept: [C], transitions: {A: {a: B, b: A, c: A}, B: {a: B, b: C, c: A}, C: {a: C, b: C, c: C}}}
- task: "Words that start with ab and end with ba"
  kind: dfa
  alphabet: [a, b]
  model: "aba|ab(a|b)*ba"
  wrong:
    - {start: A, accept: [E], transitions: {A: {a: B, b: X}, B: {a: X, b: C}, C: {a: C, b: D}, D: {a: E, b: D}, E: {a: C, b: D}, X: {a: X, b: X}}}
    - {start: A, accept: [D], transitions: {A: {a: B, b: X}, B: {a: X, b: C}, C: {a: D, b: C}, D: {a: D, b: C}, X: {a: X, b: X}}}
    - {start: A, accept: [D], transitions: {A: {a: B, b: X}, B: {a: X, b: C}, C: {a: D, b: C}, D: {a: E, b: C}, E: {a: E, b: E}, X: {a: X, b: X}}}
    - {start: A, accept: [E], transitions: {A: {a: B, b: X}, B: {a: X, b: C}, C: {a: C, b: D}, D: {a: E, b: C}, E: {a: E, b: E}, X: {a: X, b: X}}}
    - {start: A, accept: [E], transitions: {A: {a: B, b: A}, B: {a: B, b: C}, C: {a: C, b: D}, D: {a: E, b: D}, E: {a: C, b: D}}}
    - {start: A, accept: [E], transitions: {A: {a: B}, B: {b: C}, C: {b: D}, D: {a: E}, E: {}}}
    - {start: A, accept: [E, F], transitions: {A: {a: B, b: X}, B: {a: X, b: C}, C: {a: F, b: D}, D: {a: E, b: D}, E: {a: G, b: D}, F: {a: X, b: D}, G: {a: G, b: D}, X: {a: X, b: X}}}
- task: "Words that contain each of a, b and c"
  kind: dfa
  alphabet: [a, b, c]
  model: ".*(a.*b.*c|a.*c.*b|b.*a.*c|b.*c.*a|c.*a.*b|c.*b.*a).*"
  wrong:
    - {start: A, accept: [H], transitions: {A: {a: B, b: C, c: D}, B: {a: B, b: E, c: F}, C: {a: E, b: C, c: G}, D: {a: F, b: G, c: D}, E: {a: E, b: E, c: H}, F: {a: F, b: H, c: F}, G: {a: H, b: G, c: G}, H: {}}}
    - {start: A, accept: [H], transitions: {A: {a: B, b: C, c: D}, B: {a: B, b: E, c: F}, C: {a: E, b: C, c: G}, D: {a: G, b: F, c: D}, E: {a: E, b: E, c: H}, F: {a: F, b: H, c: F}, G: {a: H, b: G, c: G}, H: {a: H, b: H, c: H}}}
    - {start: A, accept: [H], transitions: {A: {a: B, b: C, c: D}, B: {b: E, c: F}, C: {a: E, c: G}, D: {a: F, b: G}, E: {c: H}, F: {b: H}, G: {a: H}, H: {a: H, b: H, c: H}}}
    - {start: A, accept: [D], transitions: {A: {a: B, b: A, c: A}, B: {a: B, b: C, c: B}, C: {a: C, b: C, c: D}, D: {a: D, b: D, c: D}}}
    - {start: A, accept: [H], transitions: {A: {a: B, b: C, c: D}, B: {a: B, b: E, c: B}, C: {a: C, b: C, c: F}, D: {a: G, b: D, c: D}, E: {a: E, b: E, c: H}, F: {a: H, b: F, c: F}, G: {a: G, b: H, c: G}, H: {a: H, b: H, c: H}}}
    - {start: A, accept: [D], transitions: {A: {a: B, b: B, c: B}, B: {a: C, b: C, c: C}, C: {a: D, b: D, c: D}, D: {a: D, b: D, c: D}}}
    - {start: A, accept: [D], transitions: {A: {a: B, b: A, c: A}, B: {a: B, b: C, c: A}, C: {a: B, b: A, c: D}, D: {a: D, b: D, c: D}}}
- task: "Binary numbers divisible by 3, with a for 0 and b for 1 (the empty word counts as zero)"
  kind: dfa
  alphabet: [a, b]
  model: "(a|b(ab*a)*b)*"
  wrong:
    - {start: A, accept: [D], transitions: {A: {a: D, b: B}, B: {a: C, b: D}, C: {a: B, b: C}, D: {a: D, b: B}}}
    - {start: A, accept: [A], transitions: {A: {a: A, b: B}, B: {a: C, b: A}, C: {a: C, b: B}}}
    - {start: A, accept: [A], transitions: {A: {a: A, b: B}, B: {a: C, b: A}, C: {a: B, b: A}}}
    - {start: A, accept: [A], transitions: {A: {a: A, b: B}, B: {a: B, b: C}, C: {a: C, b: A}}}
    - {start: A, accept: [A], transitions: {A: {a: A, b: B}, B: {a: B, b: A}}}
    - {start: A, accept: [A, C], transitions: {A: {a: A, b: B}, B: {a: X, b: C}, C: {a: C, b: B}, X: {a: X, b: X}}}
    - {start: A, accept: [A, C, G], transitions: {A: {a: A, b: B}, B: {a: D, b: C}, C: {a: C, b: E}, D: {a: F, b: E}, E: {a: E, b: E}, F: {a: E, b: G}, G: {a: G, b: E}}}
- task: "Words of even length that contain no aa"
  kind: dfa
  alphabet: [a, b]
  model: "(ab|(ba)*bb)*(ba)*"
  wrong:
    - {start: A, accept: [D, E], transitions: {A: {a: B, b: C}, B: {a: X, b: E}, C: {a: D, b: E}, D: {a: X, b: C}, E: {a: B, b: C}, X: {a: X, b: X}}}
    - {start: A, accept: [A, D], transitions: {A: {a: B, b: C}, B: {a: X, b: A}, C: {a: D, b: A}, D: {a: B, b: C}, X: {a: X, b: X}}}
    - {start: A, accept: [A], transitions: {A: {a: B, b: C}, B: {a: X, b: A}, C: {a: D, b: A}, D: {a: X, b: C}, X: {a: X, b: X}}}
    - {start: A, accept: [A], transitions: {A: {a: B, b: C}, B: {a: X, b: A}, C: {a: A, b: A}, X: {a: X, b: X}}}
    - {start: A, accept: [A], transitions: {A: {a: B, b: B}, B: {a: A, b: A}}}
    - {start: A, accept: [A, B], transitions: {A: {a: B, b: A}, B: {a: X, b: A}, X: {a: X, b: X}}}
    - {start: A, accept: [A, C, E], transitions: {A: {a: B, b: D}, B: {a: X, b: C}, C: {a: B, b: X}, D: {a: E, b: A}, E: {a: X, b: D}, X: {a: X, b: X}}}
- task: "Words whose third symbol from the end is a"
  kind: nfa
  alphabet: [a, b]
  model: "(a|b)*a(a|b)(a|b)"
  wrong:
    - {start: A, accept: [D], transitions: {A: {a: B, b: A}, B: {a: C, b: C}, C: {a: D, b: D}, D: {}}}
    - {start: A, accept: [E], transitions: {A: {a: [A, B], b: A}, B: {a: C, b: C}, C: {a: D, b: D}, D: {a: E, b: E}, E: {}}}
    - {start: A, accept: [D], transitions: {A: {a: [A, B], b: A}, B: {a: C, b: C}, C: {a: D, b: D}, D: {a: D, b: D}}}
    - {start: A, accept: [B, C, D], transitions: {A: {a: [A, B], b: A}, B: {a: C, b: C}, C: {a: D, b: D}, D: {}}}
    - {start: A, accept: [D], transitions: {A: {a: B, b: B}, B: {a: C, b: C}, C: {a: D}, D: {a: D, b: D}}}
    - {start: A, accept: [D], transitions: {A: {a: [A, B], b: A}, B: {b: C}, C: {b: D}, D: {}}}
    - {start: A, accept: [D, G], transitions: {A: {a: [A, B, E], b: A}, B: {a: C}, C: {a: D}, D: {}, E: {b: F}, F: {b: G}, G: {}}}
- task: "Words that contain aa or bb"
  kind: nfa
  alphabet: [a, b]
  model: "(a|b)*(aa|bb)(a|b)*"
  wrong:
    - {start: A, accept: [D], transitions: {A: {a: [A, B], b: [A, C]}, B: {a: D}, C: {b: D}, D: {}}}
    - {start: A, accept: [D], transitions: {A: {a: B, b: C}, B: {a: D}, C: {b: D}, D: {a: D, b: D}}}
    - {start: A, accept: [C, E], transitions: {A: {a: [A, B], b: [A, D]}, B: {a: C}, C: {a: C}, D: {b: E}, E: {b: E}}}
    - {start: A, accept: [D], transitions: {A: {a: [A, B], b: [A, C]}, B: {a: D, b: B}, C: {a: C, b: D}, D: {a: D, b: D}}}
    - {start: A, accept: [C], transitions: {A: {a: [A, B], b: [A, B]}, B: {a: C, b: C}, C: {a: C, b: C}}}
    - {start: A, accept: [E], transitions: {A: {a: [A, B], b: A}, B: {a: C}, C: {a: C, b: [C, D]}, D: {b: E}, E: {a: E, b: E}}}
    - {start: A, accept: [A], transitions: {A: {a: B, b: C}, B: {a: A}, C: {b: A}}}
- task: "Words that end in ab or in ba"
  kind: nfa
  alphabet: [a, b]
  model: "(a|b)*(ab|ba)"
  wrong:
    - {start: A, accept: [D], transitions: {A: {a: [A, B], b: [A, C]}, B: {b: D}, C: {a: D}, D: {a: D, b: D}}}
    - {start: A, accept: [C, E], transitions: {A: {a: [A, B], b: D}, B: {b: C}, C: {}, D: {a: E}, E: {}}}
    - {start: A, accept: [D], transitions: {A: {a: B, b: C}, B: {a: B, b: D}, C: {a: D, b: C}, D: {}}}
    - {start: A, accept: [C, E], transitions: {A: {a: B, b: D}, B: {b: C}, C: {a: B}, D: {a: E}, E: {b: D}}}
    - {start: A, accept: [C], transitions: {A: {a: [A, B], b: [A, B]}, B: {a: C, b: C}, C: {}}}
    - {start: A, accept: [B, C], transitions: {A: {a: [A, B], b: [A, C]}, B: {b: C}, C: {a: B}}}
    - {start: A, accept: [D, G], transitions: {A: {a: [B, E], b: [B, E]}, B: {a: [B, C], b: B}, C: {b: D}, D: {}, E: {a: E, b: [E, F]}, F: {a: G}, G: {}}}
- task: "Words whose last symbol has occurred earlier in the word"
  kind: nfa
  alphabet: [a, b, c]
  model: ".*(a.*a|b.*b|c.*c)"
  wrong:
    - {start: A, accept: [E], transitions: {A: {a: B, b: C, c: D}, B: {a: [B, E], b: B, c: B}, C: {a: C, b: [C, E], c: C}, D: {a: D, b: D, c: [D, E]}, E: {}}}
    - {start: A, accept: [E], transitions: {A: {a: [A, B], b: [A, C], c: [A, D]}, B: {a: [B, E], b: B, c: B}, C: {a: C, b: [C, E], c: C}, D: {a: D, b: D, c: [D, E]}, E: {a: E, b: E, c: E}}}
    - {start: A, accept: [E], transitions: {A: {a: [A, B], b: [A, C], c: [A, D]}, B: {a: E}, C: {b: E}, D: {c: E}, E: {}}}
    - {start: A, accept: [E], transitions: {A: {a: [A, B], b: [A, C], c: A}, B: {a: [B, E], b: B, c: B}, C: {a: C, b: [C, E], c: C}, E: {}}}
    - {start: A, accept: [E], transitions: {A: {a: [A, B], b: [A, C], c: [A, D]}, B: {a: [B, E]}, C: {b: [C, E]}, D: {c: [D, E]}, E: {a: A, b: A, c: A}}}
    - {start: A, accept: [C], transitions: {A: {a: [A, B], b: [A, B], c: [A, B]}, B: {a: [B, C], b: [B, C], c: [B, C]}, C: {}}}
    - {start: A, accept: [B, C, D], transitions: {A: {a: [A, B], b: [A, C], c: [A, D]}, B: {a: B, b: A, c: A}, C: {a: A, b: C, c: A}, D: {a: A, b: A, c: D}}}
- task: "Words made of the blocks ab and aba, any number of them in any order"
  kind: nfa
  alphabet: [a, b]
  model: "(ab|aba)*"
  wrong:
    - {start: A, accept: [C, D], transitions: {A: {a: B}, B: {b: C}, C: {a: [B, D]}, D: {a: B}}}
    - {start: A, accept: [A], transitions: {A: {a: B}, B: {b: C}, C: {a: A}}}
    - {start: A, accept: [A, C, F], transitions: {A: {a: [B, D]}, B: {b: C}, C: {a: B}, D: {b: E}, E: {a: F}, F: {a: D}}}
    - {start: A, accept: [A, C], transitions: {A: {a: B}, B: {b: [A, C]}, C: {a: C}}}
    - {start: A, accept: [C, D], transitions: {A: {a: B}, B: {b: C}, C: {a: D}, D: {}}}
    - {start: A, accept: [A], transitions: {A: {a: [A, B]}, B: {b: A}}}
    - {start: A, accept: [A, B], transitions: {A: {a: B}, B: {a: A, b: A}}}
- task: "Words in which at least one of a, b and c does not occur"
  kind: nfa
  alphabet: [a, b, c]
  model: "(a|b)*|(a|c)*|(b|c)*"
  wrong:
    - {start: A, accept: [B, C, D], transitions: {A: {a: [B, C], b: [B, D], c: [C, D]}, B: {a: B, b: B}, C: {a: C, c: C}, D: {b: D, c: D}}}
    - {start: A, accept: [A, B, C, D], transitions: {A: {a: B, b: D, c: C}, B: {a: B, b: B}, C: {a: C, c: C}, D: {b: D, c: D}}}
    - {start: A, accept: [A, B, C, D], transitions: {A: {a: B, b: C, c: D}, B: {a: B}, C: {b: C}, D: {c: D}}}
    - {start: A, accept: [A, B, C], transitions: {A: {a: [B, C], b: B, c: C}, B: {a: B, b: B}, C: {a: C, c: C}}}
    - {start: A, accept: [A, B, C, D], transitions: {A: {a: [A, B, C], b: [A, B, D], c: [A, C, D]}, B: {a: B, b: B}, C: {a: C, c: C}, D: {b: D, c: D}}}
    - {start: A, accept: [A, B, C, D], transitions: {A: {a: D, b: C, c: B}, B: {a: B, b: B}, C: {a: C, c: C}, D: {b: D, c: D}}}
    - {start: A, accept: [A, B, C], transitions: {A: {a: [A, B], b: A, c: A}, B: {a: B, b: [B, C], c: B}, C: {a: C, b: C, c: [C, D]}, D: {a: D, b: D, c: D}}}
- task: "Words with two a's that have exactly two symbols between them"
  kind: nfa
  alphabet: [a, b]
  model: "(a|b)*a(a|b)(a|b)a(a|b)*"
  wrong:
    - {start: A, accept: [E], transitions: {A: {a: [A, B], b: A}, B: {a: C, b: C}, C: {a: D, b: D}, D: {a: E}, E: {}}}
    - {start: A, accept: [E], transitions: {A: {a: B, b: A}, B: {a: C, b: C}, C: {a: D, b: D}, D: {a: E}, E: {a: E, b: E}}}
    - {start: A, accept: [E], transitions: {A: {a: [A, B], b: A}, B: {b: C}, C: {b: D}, D: {a: E}, E: {a: E, b: E}}}
    - {start: A, accept: [D], transitions: {A: {a: [A, B], b: A}, B: {a: C, b: C}, C: {a: D}, D: {a: D, b: D}}}
    - {start: A, accept: [E], transitions: {A: {a: [A, B], b: A}, B: {a: [B, C], b: [B, C]}, C: {a: D, b: D}, D: {a: E}, E: {a: E, b: E}}}
    - {start: A, accept: [E], transitions: {A: {a: B}, B: {a: C, b: C}, C: {a: D, b: D}, D: {a: E}, E: {}}}
    - {start: A, accept: [C], transitions: {A: {a: [A, B], b: A}, B: {a: [B, C], b: B}, C: {a: C, b: C}}}
