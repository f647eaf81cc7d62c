package safe

import (
	_ "embed"
	"strings"
	"sync"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

//go:embed prelude.safe
var preludeText string

// paragraphs has each definition of the prelude under its first word, so that only what is used is read.
var paragraphs = sync.OnceValue(func() map[string]string {
	all := map[string]string{}
	for text := range strings.SplitSeq(preludeText, "\n\n") {
		for strings.HasPrefix(text, "--") {
			_, text, _ = strings.Cut(text, "\n")
		}
		if word, _, _ := strings.Cut(text, " "); word != "" {
			all[strings.Trim(word, "()")] = text
		}
	}
	return all
})

// isPrivate reports whether only the prelude itself can use one of its names.
func isPrivate(name string) bool {
	return strings.Contains(strings.TrimSuffix(name, "_"), "_") || name == "data"
}

// operations are the primitives that the machine has.
var operations = map[string]core.Op{
	"+": "+", "-": "-", "*": "*", "div": "div", "mod": "mod", "==": "==", "/=": "!=", "<": "<", "<=": "<=", ">": ">", ">=": ">=",
}

// isBuiltIn reports whether a name is an operator that no program can define.
func isBuiltIn(name string) bool {
	return isLogical(name) || name == core.Cons || operations[name] != "" && isOperator(name)
}

// parsePrelude reads text that is known to be right.
func parsePrelude(text string) *file {
	f, err := parse(&diag.Source{Name: "prelude", Text: text})
	if err != nil {
		panic(diag.Errorf(diag.Fault, "the prelude is faulty: %w", err))
	}
	return f
}

// declarePrelude comes once the program's types have their names. Those of the prelude take primes until they differ.
func (d *declarations) declarePrelude() {
	f := parsePrelude(paragraphs()["data"])
	d.nameTypes(f, d.prelude)
	for _, t := range f.datatypes {
		for t.prelude = true; d.own.datatypes[t.text] != nil; t.text += "'" {
		}
		for _, c := range t.constructors {
			for c.shownAs = c.text; d.own.constructors[c.text] != nil; c.text += "'" {
				d.renamed = true
			}
		}
	}
	for _, t := range f.datatypes {
		d.declareConstructors(t)
	}
}

// library returns what the prelude has under a name, or nil. A function has its type, but is not yet resolved or checked.
func (d *declarations) library(text string) *function {
	if f, known := d.prelude.functions[text]; known || paragraphs()[text] == "" || text == "data" {
		return f
	}
	read := parsePrelude(paragraphs()[text])
	f := &function{name: name{text: text}, match: match{clauses: []*clause{{}}}}
	if read.functions != nil {
		f = read.functions[0]
	} else {
		f.primitive = true
	}
	f.prelude, d.prelude.functions[text] = true, f
	d.declareSignature(f, read.signatures[0], 1)
	return f
}

// prepare resolves and checks a function of the prelude when its code is first needed.
func (d *declarations) prepare(f *function) {
	if f.prelude && f.parent == nil && f.trees == nil {
		d.resolve(f)
		d.StopIfFailed()
		(&checker{declarations: d}).topLevel([]*function{f})
		d.StopIfFailed()
	}
}
