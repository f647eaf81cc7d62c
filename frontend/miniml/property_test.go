package miniml

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/diag"
)

// generator writes random programs about the type t below.
type generator struct{ *rand.Rand }

const generatedHeader = `type t = A | B of bool | C of t * t | D of int
let p n = print_int n; print_string " "; n
let r = ref 0
let rec iter f = function [] -> () | x :: l -> f x; iter f l
let rec size = function A -> 1 | B _ -> 2 | C (a, b) -> size a + 3 * size b | D n -> n
let values = [A; B true; B false; D 0; D 1; D 2; C (A, A); C (B true, D 1); C (D 0, A); C (C (A, D 1), B false)]
`

func (g generator) pick(options ...string) string { return options[g.IntN(len(options))] }

// pattern binds the name, unless that is empty.
func (g generator) pattern(depth int, name string) string {
	switch n := g.IntN(6); {
	case depth > 0 && n == 0:
		return "(" + g.pattern(depth-1, name) + " | " + g.pattern(depth-1, name) + ")"
	case depth > 0 && n == 1:
		return "C (" + g.pattern(depth-1, name) + ", " + g.pattern(depth-1, "") + ")"
	case depth > 0 && n == 2:
		return "C (" + g.pattern(depth-1, "") + ", " + g.pattern(depth-1, name) + ")"
	case name != "":
		return "(" + g.pattern(depth, "") + " as " + name + ")"
	}
	return g.pick("_", "_", "A", "B true", "B _", "D 0", "D (1 | 2)", "C _")
}

func (g generator) match() string {
	text := "let f a b = match a, b with\n"
	for i := range 1 + g.IntN(6) {
		text += "| " + g.pattern(2, "x") + ", " + g.pattern(2, "")
		if g.IntN(3) == 0 {
			text += " | " + g.pattern(2, "") + ", " + g.pattern(2, "x")
		}
		text += g.pick("", "", " when size x > 1") + fmt.Sprintf(" -> %d", i) + g.pick("", " + size x", " + 10 * size x + size a + size b") + "\n"
	}
	return text + "let () = iter (fun a -> iter (fun b -> ignore (p (try f a b with Match_failure _ -> -1))) values) values\n"
}

// integer leaves out most parentheses, so that precedence decides what it means.
func (g generator) integer(depth int) string {
	if depth == 0 {
		return g.pick("p ", "p ", "", "!r + ") + fmt.Sprint(g.IntN(9))
	}
	form := g.pick("# + #", "# - #", "# * #", "# / #", "# mod #", "- #", "(#)", "let x = # in # + x", "min (#) (#)", "(r := #; #)",
		"if (#) < # || (#) > # && true then # else #", "match #, # with 0, _ -> # | _ -> #", "try # with Division_by_zero -> #")
	for range strings.Count(form, "#") {
		form = strings.Replace(form, "#", g.integer(g.IntN(depth)), 1)
	}
	return form
}

func TestAgreesWithOCaml(t *testing.T) {
	if _, err := exec.LookPath("ocaml"); err != nil {
		t.Skip("ocaml is not installed")
	}
	g := generator{rand.New(rand.NewPCG(1, 2))}
	var parts, printed []string
	for len(parts) < 400 {
		part := g.match()
		if len(parts)%4 != 0 {
			part = "let _ = try p (" + g.integer(4) + ") with _ -> 0\n"
		}
		// Without its parentheses an expression may have no type. Some unused arms crash OCaml 4.13.
		isUnused := func(d diag.Diagnostic) bool { return strings.Contains(d.Message, "unused") }
		if p, err := Elaborate(source(generatedHeader + part)); err == nil && !slices.ContainsFunc(p.Warnings, isUnused) {
			parts, printed = append(parts, part), append(printed, output(accept(t, generatedHeader+part)))
		}
	}
	path := filepath.Join(t.TempDir(), "generated.ml")
	require.NoError(t, os.WriteFile(path, []byte(generatedHeader+strings.Join(parts, "let () = r := 0; print_newline ()\n")), 0o600))
	out, err := exec.Command("ocaml", "-w", "-a", path).CombinedOutput()
	require.NoError(t, err, "%s", out[max(0, len(out)-300):])
	lines := strings.Split(string(out), "\n")
	require.Len(t, lines, len(parts))
	for i, want := range lines {
		require.Equal(t, want, printed[i], parts[i])
	}
}
