#!/usr/bin/env bash
# Tests the book's build, and looks for answers in the student's edition:
#   test-book.sh BUILD_DIR [unittest's options]
# The whole book must have been built into BUILD_DIR/book first.
set -euo pipefail

if [ $# -lt 1 ]; then
  echo "usage: test-book.sh BUILD_DIR [unittest's options]" >&2
  exit 2
fi
here=$(dirname "${BASH_SOURCE[0]}")
DELTAHAT_BUILD=$(cd "$1" && pwd)
export DELTAHAT_BUILD
exec "$here/python.sh" -m unittest discover --top-level-directory "$here" \
  --start-directory "$here/tests" "${@:2}"
