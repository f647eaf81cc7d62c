package hbalequiv

// table maps integers to terms. Nil is empty. Paths share all that they have not written since they parted.
type table struct {
	entries
	owner int // if not 0, the stamp of the path that made it, and that alone can see it while it has that stamp
}

type entries struct {
	value *term
	below [4]*table
}

// key folds the integers onto the naturals, whose digits lead from a table to the one with the value.
func key(n int) uint { return uint(n<<1 ^ n>>63) }

func (t *table) get(n int) *term {
	for k := key(n); t != nil; k = (k - 1) / 4 {
		if k == 0 {
			return t.value
		}
		t = t.below[(k-1)%4]
	}
	return nil
}

func (t *table) node() entries {
	if t == nil {
		return entries{}
	}
	return t.entries
}

// set returns a table with a new value. It copies what the owner does not own.
func (c *checker) set(owner int, t *table, n int, value *term) *table {
	link := &t
	for k := key(n); ; k = (k - 1) / 4 {
		if c.spend(1, 0); *link == nil || owner == 0 || (*link).owner != owner {
			c.spend(3, 48)
			*link = &table{(*link).node(), owner}
		}
		if k == 0 {
			(*link).value = value
			return t
		}
		link = &(*link).below[(k-1)%4]
	}
}

// combine returns what two tables agree on, and for each other key that both have, the result of merge.
// With oneSided, merge is also told of the keys that only one has. It gets n only for keys that are not negative.
func (c *checker) combine(a, b *table, oneSided bool, merge func(n int, a, b *term) *term) *table {
	var walk func(a, b *table, k, unit int) *table
	walk = func(a, b *table, k, unit int) *table {
		if a == b {
			return a
		} else if !oneSided && (a == nil || b == nil) {
			return nil
		}
		c.spend(4, 0)
		x, y := a.node(), b.node()
		both := entries{value: x.value}
		if x.value != y.value {
			both.value = merge(k/2, x.value, y.value)
		}
		for i := range both.below {
			both.below[i] = walk(x.below[i], y.below[i], k+(i+1)*unit, 4*unit)
		}
		switch both {
		case entries{}:
			return nil
		case x:
			return a
		case y:
			return b
		}
		c.spend(3, 48)
		return &table{entries: both}
	}
	return walk(a, b, 0, 1)
}
