#!/bin/sh
# The program is static and the exercises are beside it, so there is nothing to install.
set -e
program=/autograder/source/deltahat
[ -x "$program" ] || chmod +x "$program"
"$program" lint /autograder/source/exercises || [ $? -eq 1 ]
