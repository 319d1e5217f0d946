exercise: no-11
start: A
accept: [A, B]
transitions:
  A: {0: A, 1: B}
  B: {0: A, 1: B}
