package prolog

import (
	"slices"
	"unicode/utf8"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/internal/base/standardops"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/limit"
)

// pending is a use of an operator. On the reader's stack it waits for its right operand.
type pending struct {
	operator
	name    string
	pos     diag.Pos
	operand *term // the left one
}

// peek returns a token ahead. The first that is out of reach has the type of a full stop.
func (r *reader) peek(ahead int) parsing.Token {
	t := r.clause.Token(min(r.index+ahead, r.end))
	if r.index+ahead >= r.end {
		t.Type = tokenStop
	}
	return t
}

func (r *reader) take() parsing.Token {
	r.index++
	return r.clause.Token(r.index - 1)
}

func (r *reader) accept(tokenType int32) bool {
	if r.peek(0).Type != tokenType {
		return false
	}
	r.index++
	return true
}

// term reads operands and operators for as long as they alternate. A comma or bar ends an argument.
// Operators wait on a stack, so only brackets make it recurse.
func (r *reader) term(argument bool) *term {
	base := len(r.pending)
	for {
		for r.prefixOperator(base) {
		}
		t := r.operand()
		var last pending // the operator at the top of t, if it has one
		for {
			next, found := r.followingOperator(argument)
			for len(r.pending) > base && (!found || r.pending[len(r.pending)-1].right < next.priority) {
				last, r.pending = r.pending[len(r.pending)-1], r.pending[:len(r.pending)-1]
				t = r.operation(last, t)
			}
			if !found {
				return t
			}
			if last.priority > next.left {
				r.clash(last, next)
			}
			if next.operand = t; next.fixity == infix {
				r.pending = append(r.pending, next)
				break
			}
			t, last = r.operation(next, nil), next
		}
	}
}

func (r *reader) operation(op pending, right *term) (t *term) {
	switch op.fixity {
	case prefix:
		t = r.structure(op.pos, op.name, right)
	case infix:
		t = r.structure(op.operand.pos, op.name, op.operand, right)
	case postfix:
		t = r.structure(op.operand.pos, op.name, op.operand)
	}
	t.operator = op.pos
	return t
}

// prefixOperator moves one to the stack, if that is what comes next.
func (r *reader) prefixOperator(base int) bool {
	t := r.peek(0)
	if !isName(t.Type) || r.hasArguments(0) || r.isSign() {
		return false
	}
	name := r.name(t)
	op, found := r.operators.lookUp(name, prefix)
	startsDirective := r.index == r.first+1 && (r.clause.First().Text == ":-" || r.clause.First().Text == "?-")
	if !r.operators.changed[name] {
		if startsDirective && name == "mode" {
			op, found = newOperator(standardops.WordPriority, "fx"), true
		} else if found && !startsDirective && (op.priority == standardops.WordPriority || name == "$") {
			// Elsewhere these give way to any other reading, so that `table-1` is a pair, and `X = dynamic a` no clash.
			_, follows := r.operators.following(r.peek(1).Text)
			if found = !follows; len(r.pending) > base {
				op.priority = min(op.priority, r.pending[len(r.pending)-1].right)
				op.right = min(op.right, op.priority)
			}
		}
	}
	if !found || !r.operandFollows() {
		return false
	}
	r.index++
	next := pending{operator: op, name: name, pos: t.Pos}
	if top := len(r.pending) - 1; top >= base && r.pending[top].right < op.priority {
		r.clash(r.pending[top], next)
	}
	r.pending = append(r.pending, next)
	return true
}

// operandFollows tells a prefix operator from the same name as an atom, as in `f(-)` and `- = x`.
func (r *reader) operandFollows() bool {
	next := r.peek(1)
	if !isName(next.Type) || r.hasArguments(1) {
		return startsTerm(next.Type)
	}
	name := r.name(next)
	_, isPrefix := r.operators.lookUp(name, prefix)
	op, follows := r.operators.following(name)
	return isPrefix || !follows || op.fixity == infix && !startsTerm(r.peek(2).Type)
}

// followingOperator takes an infix or postfix operator, if one comes next.
func (r *reader) followingOperator(argument bool) (next pending, found bool) {
	t := r.peek(0)
	switch next.pos = t.Pos; {
	case t.Type == tokenComma && !argument:
		next.name, next.operator, found = ",", commaOperator, true
	case t.Type == tokenBar && !argument:
		next.name = "|"
		if next.operator, found = r.operators.lookUp("|", infix); !found {
			next.name, next.operator, found = ";", barOperator, true
		}
	case isName(t.Type):
		if next.name = r.name(t); next.name != "|" {
			next.operator, found = r.operators.following(next.name)
		}
	}
	if found {
		r.index++
	}
	return next, found
}

// hasArguments reports whether a `(` touches the token so far ahead.
func (r *reader) hasArguments(ahead int) bool {
	next := r.peek(ahead + 1)
	return next.Type == tokenOpen && after(r.peek(ahead)) == next.Pos
}

func (r *reader) isSign() bool {
	t := r.peek(0)
	return t.Text == "-" && isNumber(r.peek(1).Type) && after(t) == r.peek(1).Pos
}

func (r *reader) operand() *term {
	t := r.peek(0)
	switch {
	case !startsTerm(t.Type):
		r.expectedTerm()
	case r.isSign():
		r.index++
		return r.numeral(t.Pos, r.take(), true)
	case isName(t.Type):
		return r.named(t.Pos, r.name(t))
	}
	switch r.index++; t.Type {
	case tokenVariable:
		return r.variable(t)
	case tokenString, tokenBackQuoted:
		return r.quotation(t)
	case tokenOpen:
		return r.closed(r.term(false), "an operator or `)`")
	case tokenOpenBracket:
		return r.list(t.Pos)
	case tokenOpenBrace:
		if r.peek(0).Type == tokenCloseBrace {
			return r.named(t.Pos, "{}")
		}
		return r.structure(t.Pos, "{}", r.closed(r.term(false), "an operator or `}`"))
	}
	return r.numeral(t.Pos, t, false)
}

// closed takes the bracket that ends t.
func (r *reader) closed(t *term, expected string) *term {
	if !closes(r.peek(0).Type) {
		r.expectedOperator(expected)
	}
	r.index++
	return t
}

// named reads an atom or a compound term, from the last token of its name on.
func (r *reader) named(pos diag.Pos, name string) *term {
	if !r.hasArguments(0) {
		r.index++
		return r.structure(pos, name)
	}
	r.index += 2
	return r.closed(r.structure(pos, name, r.arguments()...), "an operator, `,` or `)`")
}

func (r *reader) arguments() []*term {
	args := []*term{r.term(true)}
	for r.accept(tokenComma) {
		args = append(args, r.term(true))
	}
	return args
}

func (r *reader) list(pos diag.Pos) *term {
	if r.peek(0).Type == tokenCloseBracket {
		return r.named(pos, lf.Nil)
	}
	items := r.arguments()
	if r.accept(tokenBar) {
		return r.closed(r.cells(pos, items, r.term(true)), "an operator or `]`")
	}
	return r.closed(r.cells(pos, items, r.structure(r.peek(0).Pos, lf.Nil)), "an operator, `,`, `|` or `]`")
}

// quotation counts the text as the list that it may become.
func (r *reader) quotation(t parsing.Token) *term {
	text := r.unquote(t)
	r.parts += 2 * utf8.RuneCountInString(text)
	q := quotation{r.structure(t.Pos, lf.String(text).Name), r.file.flags.quotes}
	if t.Type == tokenBackQuoted {
		q.flag = "codes"
	}
	r.file.quotations = append(r.file.quotations, q)
	return q.term
}

func (r *reader) cells(pos diag.Pos, items []*term, tail *term) *term {
	for _, item := range slices.Backward(items) {
		tail = r.structure(item.pos, lf.Cons, item, tail)
	}
	tail.pos, tail.operator = pos, pos
	return tail
}

func (r *reader) variable(t parsing.Token) *term {
	if r.count(); t.Text == "_" {
		return r.sentence.invent(t.Pos, "_")
	}
	v := r.variables[t.Text]
	if v == nil {
		if r.variables == nil {
			r.variables = map[string]*variable{}
		}
		v = &variable{name: t.Text, spelt: t.Text, pos: t.Pos}
		r.variables[t.Text], r.sentence.variables = v, append(r.sentence.variables, v)
	}
	v.written++
	return v.at(t.Pos)
}

func (r *reader) number(pos diag.Pos, value int64) *term {
	r.count()
	return integer(pos, value)
}

func (r *reader) structure(pos diag.Pos, name string, args ...*term) *term {
	if r.count(); name == "." && len(args) == 2 {
		name = lf.Cons
	}
	r.file.readsSource = r.file.readsSource || name == "clause" || name == "listing"
	return apply(pos, name, args...)
}

func (r *reader) count() {
	if r.parts++; r.parts > limit.TermParts {
		panic(diag.Reject(r.tooLarge(r.sentence.pos)))
	}
}
