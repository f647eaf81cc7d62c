package safe

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/core"
)

// datum is an integer, a Boolean, or a cell of the type T below.
type datum struct {
	literal     core.Literal
	constructor string
	fields      []*datum
	freed       bool
}

const typeOfData = "data T = A | B Int | C T T\n"

func randomDatum(random *rand.Rand, depth int) *datum {
	switch random.IntN(min(depth+2, 4)) {
	case 0:
		return &datum{constructor: "A"}
	case 1:
		return &datum{constructor: "B", fields: []*datum{{literal: core.Literal{Value: random.Int64N(2)}}}}
	}
	return &datum{constructor: "C", fields: []*datum{randomDatum(random, depth-1), randomDatum(random, depth-1)}}
}

// matching is the plain meaning of a pattern: whether it matches, and which cells it marks.
type matching func(d *datum, marked *[]*datum) bool

func randomPattern(random *rand.Rand, depth int, mayMark bool) (string, matching) {
	if random.IntN(2) == 0 {
		return "_", func(*datum, *[]*datum) bool { return true }
	}
	sample, marks := randomDatum(random, depth), mayMark && random.IntN(4) > 0
	text, inner := sample.constructor, []matching{}
	for _, field := range sample.fields {
		part, matches := field.literal.String(), matching(func(d *datum, _ *[]*datum) bool { return d.literal == field.literal })
		if field.constructor != "" {
			part, matches = randomPattern(random, depth-1, marks)
		}
		text, inner = text+" "+part, append(inner, matches)
	}
	return "(" + text + ")" + strings.TrimSpace(markText(marks)), func(d *datum, marked *[]*datum) bool {
		if marks {
			*marked = append(*marked, d)
		}
		return d.constructor == sample.constructor && matchAll(inner, d.fields, marked)
	}
}

func matchAll(patterns []matching, data []*datum, marked *[]*datum) bool {
	for i, matches := range patterns {
		if !matches(data[i], marked) {
			return false
		}
	}
	return true
}

// evaluator runs the little of Core-Safe that the matches need. A failed match gives -1.
type evaluator struct {
	t         *testing.T
	functions []*core.Function
	freed     []*datum
}

func (e *evaluator) call(name string, args []*datum) *datum {
	f, values := e.functions[slices.IndexFunc(e.functions, func(f *core.Function) bool { return f.Name == name })], map[string]*datum{}
	for i, param := range f.Params {
		values[param.Name] = args[i]
	}
	return e.block(f.Body, values)
}

func (e *evaluator) block(b *core.Block, values map[string]*datum) *datum {
	for _, let := range b.Lets {
		values[let.Name] = e.block(let.Value, values)
	}
	atom := func(a core.Atom) *datum {
		if a.Name == "" {
			return &datum{literal: a.Literal}
		}
		return values[a.Name]
	}
	switch result := b.Result.(type) {
	case *core.Atom:
		return atom(*result)
	case *core.Call:
		return e.call(result.Function, mapped(result.Args, atom))
	case *core.Case:
		d := atom(result.Subject)
		require.False(e.t, d.freed)
		if d.freed = result.Destroys; d.freed {
			e.freed = append(e.freed, d)
		}
		for _, arm := range result.Arms {
			if arm.Constructor == d.constructor && arm.Literal == d.literal {
				for i, field := range arm.Fields {
					values[field] = d.fields[i]
				}
				return e.block(arm.Body, values)
			}
		}
		return e.block(result.Default, values)
	}
	require.IsType(e.t, &core.Fail{}, b.Result)
	return &datum{literal: core.Literal{Value: -1}}
}

// The compiled match must choose the first equation that holds, and free exactly the cells that it marks.
func TestRandomMatches(t *testing.T) {
	random, split := rand.New(rand.NewPCG(1, 2)), 0
	for range 150 {
		width, text := 1+random.IntN(7), typeOfData
		rows, guarded := make([][]matching, 1+random.IntN(24)), map[int]bool{}
		text += "f :: Bool -> " + strings.Repeat("T! -> ", width) + "Int\n"
		for i := range rows {
			text += "f g"
			for range width {
				part, matches := randomPattern(random, 2, true)
				text, rows[i] = text+" "+part, append(rows[i], matches)
			}
			if guarded[i] = random.IntN(3) == 0; guarded[i] {
				text += " | g"
			}
			text += fmt.Sprintf(" = %d\n", i)
		}
		program := accept(t, text)
		split += min(len(program.Functions)-1, 1)
		for range 60 {
			args := []*datum{{literal: core.Literal{IsBool: true, Value: random.Int64N(2)}}}
			for range width {
				args = append(args, randomDatum(random, 2))
			}
			want, marked := -1, []*datum{}
			for i := 0; i < len(rows) && want < 0; i++ {
				if marked = nil; matchAll(rows[i], args[1:], &marked) && (!guarded[i] || args[0].literal.Value == 1) {
					want = i
				}
			}
			e := &evaluator{t: t, functions: program.Functions}
			require.EqualValues(t, want, e.call("f", args).literal.Value, text)
			if want >= 0 {
				require.Len(t, e.freed, len(marked), text)
				require.False(t, slices.ContainsFunc(marked, func(d *datum) bool { return !d.freed }), text)
			}
		}
	}
	require.Positive(t, split, "no match needed an auxiliary function")
}
