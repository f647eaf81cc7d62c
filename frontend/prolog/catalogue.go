package prolog

import (
	"embed"
	"strconv"
	"strings"
	"sync"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
)

//go:embed library
var libraryFiles embed.FS

// catalogue is the part of the library that only Prolog has. Its text is cut up by the names of the heads, without
// being parsed, so that a program pays only for what it uses.
type catalogue struct {
	public  map[lf.Functor]bool
	arities map[string][]int // of the public predicates
	entries map[string]*entry
}

// entry has the clauses of one name, at all its arities.
type entry struct {
	text strings.Builder
	once sync.Once
	// predicates has their parts too.
	predicates library
}

// theCatalogue relies on the layout of the files: a clause starts at the margin, with its name, and no other line does
// but a comment, or a line `:- public name/arity, ...` for the predicates that programs may call.
var theCatalogue = sync.OnceValue(func() *catalogue {
	c := &catalogue{map[lf.Functor]bool{}, map[string][]int{}, map[string]*entry{}}
	files, _ := libraryFiles.ReadDir("library")
	for _, file := range files {
		if !strings.HasPrefix(file.Name(), "shared.") {
			c.add(libraryText(file.Name()))
		}
	}
	return c
})

func libraryText(name string) string {
	text, _ := libraryFiles.ReadFile("library/" + name)
	return string(text)
}

func (c *catalogue) add(text string) {
	var current *entry
	for line := range strings.Lines(text) {
		if list, ok := strings.CutPrefix(line, ":- public "); ok {
			c.publish(list)
			continue
		} else if line[0] == '%' || line[0] == '\n' {
			continue
		}
		if line[0] != ' ' {
			name := strings.ReplaceAll(strings.Trim(line[:strings.IndexAny(line, "( .")], "'"), `\\`, `\`)
			if c.entries[name] == nil {
				c.entries[name] = &entry{}
			}
			current = c.entries[name]
		}
		current.text.WriteString(line)
	}
}

func (c *catalogue) publish(list string) {
	for _, item := range strings.Fields(list) {
		slash := strings.LastIndexByte(item, '/')
		name := strings.Trim(item[:slash], "()")
		arity, _ := strconv.Atoi(strings.TrimRight(item[slash+1:], ",."))
		c.public[lf.Functor{Name: name, Arity: arity}], c.arities[name] = true, append(c.arities[name], arity)
	}
}

func isPublic(f lf.Functor) bool { return theCatalogue().public[f] }

// find returns a public predicate, a helper or a part of either, or nil. It must not be changed.
func (c *catalogue) find(f lf.Functor) *horn.Predicate {
	name, _, _ := strings.Cut(f.Name, "$")
	e := c.entries[name]
	if e == nil {
		return nil
	}
	e.once.Do(func() {
		e.predicates = elaborateLibrary(&diag.Source{Name: "library", Text: e.text.String()}, false, false)
	})
	return e.predicates[f]
}
