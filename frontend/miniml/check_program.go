package miniml

import "github.com/certc/certc/ir/diag"

const mostErrors = 20

// program reports the first error of each phrase. One in a declaration ends it, since echoes would follow.
func (c *checker) program(items []item) error {
	var errors []diag.Diagnostic
	for _, it := range items {
		mark := len(c.shadowed)
		err := c.phrase(it)
		if err == nil {
			continue
		}
		errors = append(errors, diag.From(err).Diagnostics...)
		if it.types != nil || it.exception != nil || c.budget < 0 || len(errors) >= mostErrors {
			break
		}
		c.leave(mark)
		c.level, c.typeDepth, c.restricted, c.defining = 0, 0, nil, map[string]int{}
		if it.let != nil {
			c.excuse(it.let.bindings)
		}
	}
	if errors != nil {
		return diag.Reject(errors...)
	}
	return nil
}

func (c *checker) phrase(it item) (err error) {
	defer diag.Catch(&err)
	c.named, c.namedLevel = map[string]*typ{}, 0
	// A type parameter belongs to one group of the IR, so separate bindings cannot share one.
	if g := it.let; g != nil && (g.recursive || len(g.bindings) == 1 && g.bindings[0].canBePolymorphic()) {
		c.namedLevel = 1
	}
	c.item(it)
	return nil
}

// excuse gives every type to the names of bindings that have an error, so that their uses have none.
func (c *checker) excuse(bindings []*binding) {
	for _, b := range bindings {
		b.pattern.contains(func(p *pattern) bool {
			if p.kind == namePattern {
				anything := &typ{level: generic}
				c.bind([]*variable{{pos: p.pos, name: p.name, typ: anything, params: []*typ{anything}}})
			}
			return false
		})
	}
}
