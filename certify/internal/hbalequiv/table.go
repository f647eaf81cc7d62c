package hbalequiv

// table maps integers to terms. It is never changed, so paths share all that they have not written. Nil is empty.
type table struct {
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

func (t *table) node() table {
	if t == nil {
		return table{}
	}
	return *t
}

func (c *checker) set(t *table, n int, value *term) (changed *table) {
	link := &changed
	for k := key(n); ; k = (k - 1) / 4 {
		c.spend(3, 48)
		node := t.node()
		if *link = &node; k == 0 {
			node.value = value
			return changed
		}
		t, link = node.below[(k-1)%4], &node.below[(k-1)%4]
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
		both := table{value: x.value}
		if x.value != y.value {
			both.value = merge(k/2, x.value, y.value)
		}
		for i := range both.below {
			both.below[i] = walk(x.below[i], y.below[i], k+(i+1)*unit, 4*unit)
		}
		switch both {
		case x:
			return a
		case y:
			return b
		}
		c.spend(3, 48)
		return &table{both.value, both.below}
	}
	return walk(a, b, 0, 1)
}
