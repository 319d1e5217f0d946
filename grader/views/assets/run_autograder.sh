#!/bin/sh
# Gradescope gives a submission half a core, whatever the host reports.
limits='{{limits}}'
# shellcheck disable=SC2086
exec /autograder/source/deltahat grade /autograder/source/exercises /autograder/submission \
  -o /autograder/results --host gradescope --jobs 1 $limits
