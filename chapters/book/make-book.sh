#!/usr/bin/env bash
# Builds the book: make-book.sh BUILD_DIR [options]. --help lists the options.
exec "$(dirname "${BASH_SOURCE[0]}")/python.sh" -m weaver "$@"
