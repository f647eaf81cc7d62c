package prolog

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/certify/horncheck"
	"github.com/certc/certc/frontend/internal/fronttest"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
)

// dialect is the extension of a file.
type dialect string

const (
	untyped dialect = ".pl"
	typed   dialect = ".tpl"
)

func (d dialect) source(text string) *diag.Source {
	return &diag.Source{Name: "test" + string(d), Text: text}
}

// verified requires that the text of a program verifies and reads back, and returns what was read.
func verified(t require.TestingT, program *horn.Program) *horn.Program {
	printed := program.String()
	read, err := horncheck.Check(cert.Whole(&diag.Source{Name: "test.clauses", Text: printed}, horn.Stage))
	require.NoError(t, err)
	require.True(t, printed == read.String(), "the IR changes when it is read back")
	return read
}

func (d dialect) elaborate(t require.TestingT, text string) (*horn.Program, []diag.Diagnostic) {
	program, warnings, err := Elaborate(d.source(text))
	require.NoError(t, err)
	verified(t, program)
	return program, warnings
}

func (d dialect) accept(t require.TestingT, text string) *horn.Program {
	program, _ := d.elaborate(t, text)
	return program
}

func (d dialect) reject(t require.TestingT, text string) []diag.Diagnostic {
	program, _, err := Elaborate(d.source(text))
	require.True(t, program == nil, "the program was accepted")
	return fronttest.Rejection(t, err)
}

func (d dialect) language() fronttest.Language {
	warnings := func(t require.TestingT, text string) []diag.Diagnostic {
		_, warnings := d.elaborate(t, text)
		return warnings
	}
	return fronttest.Language{Comment: "%", Accept: warnings, Reject: d.reject}
}

func TestData(t *testing.T) {
	for _, d := range []dialect{untyped, typed} {
		d.language().RunData(t, "testdata/*"+string(d))
	}
}

func TestCases(t *testing.T) {
	untyped.language().RunCases(t, "../../tests/bench/programs/prolog/*.pl")
}

// TestElaboration compares each program in testdata/clauses with the IR that follows it.
func TestElaboration(t *testing.T) {
	for _, d := range []dialect{untyped, typed} {
		for _, text := range fronttest.Programs(t, "testdata/clauses/*"+string(d)) {
			program, want, _ := strings.Cut(text, "\n===\n")
			assert.Equal(t, strings.TrimSpace(want), strings.TrimSpace(d.accept(t, program).String()))
		}
	}
}

func TestReading(t *testing.T) {
	const operators = ":- op(700, xfx, [===>, 'is not']), op(200, xfy, ::), op(100, yf, '!!'), op(100, xf, done), op(900, fy, ~), op(0, yfx, div).\n"
	for text, want := range map[string]string{
		"1 - 2 - 3 * 4":                                          "'-'('-'(1, 2), '*'(3, 4))",
		"2 ^ 3 ^ 4":                                              "'^'(2, '^'(3, 4))",
		"[-1, - 1, -(1), - (1), -a, +1]":                         "[-1, '-'(1), '-'(1), '-'(1), '-'(a), '+'(1)]",
		"[a-1, a -1, a - -1, - - 1, -1^2]":                       "['-'(a, 1), '-'(a, 1), '-'(a, -1), '-'('-'(1)), '^'(-1, 2)]",
		"[- a * b, - a ^ b, -(a, b)]":                            "['*'('-'(a), b), '-'('^'(a, b)), '-'(a, b)]",
		"[- (a, b), a -(b, c), - =(a, b)]":                       "['-'(','(a, b)), '-'(a, ','(b, c)), '-'('='(a, b))]",
		"[-, - = a, - -, * = *, - *, (;)]":                       "['-', '='('-', a), '-'('-'), '='('*', '*'), '-'('*'), ';']",
		`(\+ a = b, c ; d -> e)`:                                 `';'(','('\\+'('='(a, b)), c), '->'(d, e))`,
		"[a :- b, (a | b), a → b | c]":                           "[':-'(a, b), ';'(a, b), '->'(a, b) | c]",
		"[mode-1, dynamic + a, a:b:c]":                           "['-'(mode, 1), '+'(dynamic, a), ':'(a, ':'(b, c))]",
		"[{}, {a, b}, {}(a), '[]', [ ](a)]":                      "['{}', '{}'(','(a, b)), '{}'(a), [], '[]'(a)]",
		"['.'(a, '.'(b, [])), '.'(a), .(a, b)]":                  "[[a, b], '.'(a), [a | b]]",
		`[0'a, 0' , 0''', 0'\n, 0'\\, 0'\x41\, 0'é, -0'a, 0'%]`:  "[97, 32, 39, 10, 92, 65, 233, -97, 37]",
		"[0xfF, 0o17, -0b101, 007, 7mod 2]":                      "[255, 15, -5, 7, mod(7, 2)]",
		"[1152921504606846975, -1152921504606846976]":            "[1152921504606846975, -1152921504606846976]",
		`["", "a""é\"'"]`:                                        "[[], [97, 34, 233, 34, 39]]",
		`['', 'it''s', '\x41\', '\101\', '\a\e\s\0\"%', 'a. b']`: `['', 'it\'s', 'A', 'A', '\a\x1b \x00"%', 'a. b']`,
		"'a\\\nb'(c)":                                            "ab(c)",
		"a /* . */ + % .\n /**/b":                                "'+'(a, b)",
		"[élan, 猫,\u00a0'a\u00a0b', '$x']":                       `[élan, 猫, 'a\u00a0b', '$x']`,
		"[a ===> b::c::d, a 'is not' b, div]":                    "['===>'(a, '::'(b, '::'(c, d))), 'is not'(a, b), div]",
		"[~ ~ a = b, - a done + 1, 3 '!!' '!!']":                 "['~'('~'('='(a, b))), '+'('-'(done(a)), 1), '!!'('!!'(3))]",
	} {
		program := untyped.accept(t, operators+"p("+text+").")
		_, got, _ := strings.Cut(program.String(), "  p(")
		assert.Equal(t, want+").\n", got, text)
	}
}

func TestFullStops(t *testing.T) {
	for _, text := range []string{"a.\tb.", "a.% c.\nb.%", "a .\u00a0b.\n/* c. */", "\ufeffa.\nb :- _ =.. [a].\n"} {
		assert.Len(t, untyped.accept(t, text).Predicates, 2, text)
	}
	assert.Empty(t, untyped.accept(t, "").String())
}

func TestLineBreakIsNoCharacter(t *testing.T) {
	rejectOnce(t, "p(0'\\\n).", "expected a character after 0'")
}

func TestPlaces(t *testing.T) {
	program := untyped.accept(t, "\np(É) :-\n\tÉ is 1, ( q ;\n  \\+ q, ! ).\nq.\n  ?- length(_, 1).")
	at := func(line, col int32) diag.Pos { return diag.Pos{Line: line, Col: col} }
	clause, second := program.Predicates[0].Clauses[0], program.Predicates[1].Clauses[1]
	assert.Equal(t,
		[]diag.Pos{at(2, 1), at(2, 1), at(3, 2), at(3, 12), at(4, 3), at(4, 3), at(4, 9), at(6, 3)},
		[]diag.Pos{
			program.Predicates[0].Pos, clause.Pos, clause.Body[0].Pos, clause.Body[1].Pos,
			second.Pos, second.Body[0].Pos, second.Body[1].Pos, program.Queries[0].Pos,
		})
}

func TestExtensionInAnyCase(t *testing.T) {
	assert.True(t, hasTypes(dialect(".TPL").accept(t, "nat : type.")))
	dialect(".tpl.pl").reject(t, "nat : type.")
}

func TestSyntax(t *testing.T) {
	text, err := Syntax(typed.source(`
		s/1 : nat -> nat.
		:- op(200, xfy, &).
		p([1, a|T]) :- q, T = a & _, 'Q'.
		g --> "a".
		?- undefined.`))
	require.NoError(t, err)
	assert.Equal(t, `declaration
  compound (/)/2
    atom s
    number 1
  compound ->/2
    atom nat
    atom nat
directive
  compound op/3
    number 200
    atom xfy
    atom &
clause
  compound p/1
    list
      number 1
      atom a
      tail
        variable T
  conjunction
    atom q
    compound =/2
      variable T
      compound &/2
        atom a
        variable _
    atom 'Q'
grammar rule
  atom g
  list
    number 97
query
  atom undefined
`, text)
	_, err = Syntax(untyped.source("p"))
	assert.ErrorContains(t, err, "test.pl:1:2: error: expected a full stop, but the file ends here")
}

func FuzzElaborate(f *testing.F) {
	for _, d := range []dialect{untyped, typed} {
		for _, program := range fronttest.Programs(f, "testdata/*"+string(d), "testdata/run/*"+string(d)) {
			f.Add(program, d == typed, "append(X, [_|Y], [1]), \\+ X = Y")
		}
	}
	f.Fuzz(func(t *testing.T, text string, isTyped bool, query string) {
		d := map[bool]dialect{false: untyped, true: typed}[isTyped]
		src := d.source(strings.ToValidUTF8(text, ""))
		_, syntaxErr := Syntax(src)
		program, _, err := Elaborate(src)
		if err == nil {
			require.NoError(t, syntaxErr)
			program, _, err = Ask(verified(t, program), querySource(strings.ToValidUTF8(query, "")))
		}
		if err == nil {
			verified(t, program)
		} else {
			fronttest.RequireWellFormed(t, fronttest.Rejection(t, err))
		}
	})
}
