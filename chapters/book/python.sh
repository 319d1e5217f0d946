#!/usr/bin/env bash
# Runs Python with the weaver on its path. A Python from pyenv or Conda may come first on PATH and
# not see the system's PyYAML, so the system's own is tried too.
set -euo pipefail

PYTHONPATH=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
export PYTHONPATH PYTHONUTF8=1
for python in python3 /usr/bin/python3; do
  if "$python" -c 'import sys, yaml; sys.exit(sys.version_info < (3, 10))' 2>/dev/null; then
    exec "$python" -B "$@"
  fi
done
echo "book: needs Python 3.10 or later with PyYAML (Debian: python3-yaml)" >&2
exit 2
