#!/usr/bin/env bash
# Builds shiftclass-verified from the compiled proofs.
set -euo pipefail

if (($# != 2)); then
  echo "usage: $0 VO_FOLDER OUTPUT" >&2
  exit 2
fi
proofs=$(realpath -e -- "$1")
output=$(realpath -m -- "$2")
here=$(dirname -- "$(realpath -- "${BASH_SOURCE[0]}")")

# Each comes after those that it uses.
modules=(fault.ml number.ml json.ml instance_reader.ml hard_core.ml hard_chain.ml chain_reader.ml
  result_reader.ml target_writer.ml network_writer.ml main.ml)

work=$(mktemp -d)
trap 'rm -rf -- "$work"' EXIT
cp -- "$here"/Extract.v "$here"/*.ml "$work"
cd "$work"

coqc -Q "$proofs" Shiftclass Extract.v
compile=(ocamlfind ocamlopt -package "zarith,yojson")
# Extracted code has unused names by its nature. In the rest every warning is an error, but for
# those on wildcard patterns (4), on fields and constructors that are told by their type (40 to 42),
# and on a missing interface (70).
"${compile[@]}" -w -a -c proved.mli proved.ml
"${compile[@]}" -w +a-4-40..42-70 -warn-error +a -strict-sequence -linkpkg proved.cmx \
  "${modules[@]}" -o program
install -D program "$output"
