#!/usr/bin/env bash
# Conda runs this in the unpacked archive.
set -euo pipefail

mkdir -p "$PREFIX/bin" "$PREFIX/share/isopath"
cp -R bin lib share nf docs galaxy-wrappers test-data README.md LICENSE "$PREFIX/share/isopath"
for program in bin/*; do
  ln -s "../share/isopath/$program" "$PREFIX/$program"
done
