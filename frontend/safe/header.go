package safe

import (
	"slices"
	"strings"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
)

// modules are those whose names the prelude has, or some of them.
var modules = strings.Fields("Prelude Data.List Data.Char Data.Maybe Data.Either Data.Ord Data.Function Data.Tuple Data.Foldable Data.Bool Control.Monad")

// header takes the module's header and its imports off a stream of tokens. The whole prelude is always there,
// so they only say which qualifiers its names may have.
type header struct {
	src        *diag.Source
	lex        func() parsing.Token
	ahead      []parsing.Token
	qualifiers map[string]bool
	own        string // the module's name
}

// afterHeader returns the rest of the tokens, with each qualified name as one.
func afterHeader(src *diag.Source, lex func() parsing.Token) (_ func() parsing.Token, err error) {
	defer diag.Catch(&err)
	h := &header{src: src, lex: lex, qualifiers: map[string]bool{}, own: "Main"}
	if start := h.peek(0); start.Text == "module" {
		h.take()
		for h.own, h.qualifiers["Prelude"] = h.moduleName(), true; h.take().Type != tokenWhere; {
			if h.peek(0).Type == parsing.End {
				panic(diag.Reject(src.Errorf(start.Pos, "a module starts as in `module Main where`")))
			}
		}
	}
	for h.peek(0).Text == "import" {
		h.readImport()
	}
	if len(h.qualifiers) == 0 && len(h.ahead) == 1 {
		return h.take, nil
	}
	return h.next, nil
}

func (h *header) peek(i int) parsing.Token {
	for len(h.ahead) <= i {
		h.ahead = append(h.ahead, h.lex())
	}
	return h.ahead[i]
}

func (h *header) take() parsing.Token {
	if len(h.ahead) == 0 {
		return h.lex()
	}
	t := h.ahead[0]
	h.ahead = h.ahead[1:]
	return t
}

// mostQualifiers is more than the name of any known module has.
const mostQualifiers = 8

// dotted returns the next names that dots join, as one token, and the number of tokens in it.
func (h *header) dotted() (whole parsing.Token, count int) {
	whole, count = h.peek(0), 1
	for whole.Type == tokenConstructor && count < 2*mostQualifiers {
		dot, last := h.peek(count), h.peek(count+1)
		if dot.Text != "." || whole.After() != dot.Pos || dot.After() != last.Pos || last.Type != tokenName && last.Type != tokenConstructor {
			break
		}
		whole.Text, whole.Type, count = whole.Text+"."+last.Text, last.Type, count+2
	}
	return whole, count
}

func (h *header) moduleName() string {
	name, count := h.dotted()
	if h.ahead = h.ahead[count:]; name.Type != tokenConstructor {
		panic(diag.Reject(h.src.Errorf(name.Pos, "expected the name of a module, such as Data.List")))
	}
	return name.Text
}

func (h *header) readImport() {
	start := h.take()
	if h.peek(0).Text == "qualified" {
		h.take()
	}
	pos, name := h.peek(0).Pos, h.moduleName()
	if !slices.Contains(modules, name) {
		panic(diag.Reject(h.src.Errorf(pos, "Safe has no module %s; a program is one file, and can import %s", name, strings.Join(modules, ", "))))
	}
	h.qualifiers[name], h.qualifiers["Prelude"] = true, true
	for t := h.peek(0); t.Type != parsing.End && t.Pos.Col > start.Pos.Col; t = h.peek(0) {
		if h.take(); t.Type == tokenSemicolon {
			return
		} else if t.Text == "as" {
			h.qualifiers[h.moduleName()] = true
		}
	}
}

func (h *header) next() parsing.Token {
	if whole, count := h.dotted(); count > 1 {
		dot := strings.LastIndexByte(whole.Text, '.')
		if qualifier := whole.Text[:dot]; h.qualifiers[qualifier] || qualifier == h.own {
			if h.ahead = h.ahead[count:]; qualifier == h.own {
				whole.Text = whole.Text[dot+1:]
			}
			return whole
		}
	}
	return h.take()
}

// unqualified returns a name without its qualifier, and whether it had one.
func unqualified(t parsing.Token) (string, bool) {
	if dot := strings.LastIndexByte(t.Text, '.'); dot > 0 && (t.Type == tokenName || t.Type == tokenConstructor) {
		return t.Text[dot+1:], true
	}
	return t.Text, false
}
