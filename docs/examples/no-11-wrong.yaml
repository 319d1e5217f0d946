# A sample answer to no-11, with one slip in it.
start: A
accept: [A, B]
transitions:
  A: {0: A, 1: B}
  B: {0: B, 1: C}
  C: {0: C, 1: C}
