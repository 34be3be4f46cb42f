#!/usr/bin/env bash
# Installs the build into a scratch prefix, and runs the installed program from another folder.
set -euo pipefail
prefix=$(mktemp -d)
trap 'rm -rf "$prefix"' EXIT
cmake --install "$1" --prefix "$prefix" >/dev/null
cd "$prefix"

for file in applications/miara.desktop mime/packages/miara.xml metainfo/org.miara.Miara.metainfo.xml man/man1/miara.1.gz \
    icons/hicolor/scalable/apps/miara.svg miara/translations/miara_pl.qm doc/miara/docs/manual/pl/auditor.md; do
    test -s "share/$file" || { echo "not installed: $file"; exit 1; }
done
bin/miara selftest >/dev/null
env -u DISPLAY bin/miara report share/miara/examples/sulfur-in-diesel.miara --lang pl --pdf report.pdf
pdftotext report.pdf - | grep 'Metoda jest właściwa do zamierzonego zastosowania'
