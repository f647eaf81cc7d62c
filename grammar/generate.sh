#!/bin/sh
# Regenerates the Go parser of every grammar here: X.g4 becomes frontend/internal/xparser.
set -eu
cd "$(dirname "$0")"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

for grammar in *.g4; do
	package=$(basename "$grammar" .g4 | tr '[:upper:]' '[:lower:]')parser
	made=$scratch/$package
	npx --yes antlr-ng@1.0.10 -D language=Go -p "$package" -l false -o "$made" -- "$grammar"

	target=../frontend/internal/$package
	mkdir -p "$target"
	rm -f "$target"/*_lexer.go "$target"/*_parser.go
	for file in "$made"/*.go; do
		# The first line may hold the grammar's full path. Each rule ends with a goto that only keeps
		# its label in use; go vet calls it unreachable, so it moves to just before the label.
		awk -v grammar="$grammar" '
			NR == 1 {
				print "// Code generated from " grammar " by grammar/generate.sh. DO NOT EDIT.\n"
				print "//lint:file-ignore SA4006 ANTLR assigns its lookahead where it may not be read.\n"
				next
			}
			/goto errorExit \/\/ Trick/ { next }
			/^[ \t]*errorExit:/ { print "goto errorExit" }
			{ print }
		' "$file" >"$scratch/edited.go"
		gofmt "$scratch/edited.go" >"$target/$(basename "$file")"
	done
done
