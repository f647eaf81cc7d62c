package seckcheck

import "strings"

// list is the types of a stack or an environment, newest first. It never changes, and nil is empty.
type list struct {
	scheme
	rest   *list
	length int
	skip   *list // a tail, placed so that any tail is a logarithmic number of steps away
}

func (l *list) len() int {
	if l == nil {
		return 0
	}
	return l.length
}

func (l *list) with(s scheme) *list {
	longer := &list{s, l, l.len() + 1, l}
	if l != nil && l.skip != nil && l.length-l.skip.length == l.skip.length-l.skip.skip.len() {
		longer.skip = l.skip.skip
	}
	return longer
}

// at returns an item that the list has.
func (l *list) at(index int) scheme {
	for length := l.length - index; l.length > length; {
		if l.skip.len() >= length {
			l = l.skip
		} else {
			l = l.rest
		}
	}
	return l.scheme
}

func (c *checker) agree(a, b *list) bool {
	for ; a != b; a, b = a.rest, b.rest {
		if a.len() != b.len() || !c.sameScheme(a.scheme, b.scheme) {
			return false
		}
	}
	return true
}

// String shows the newest items, from the left.
func (l *list) String() string {
	const shown = 8
	var items []string
	for ; l != nil && len(items) < shown; l = l.rest {
		items = append(items, l.scheme.String())
	}
	if l != nil {
		items = append(items, "...")
	}
	return "[" + strings.Join(items, " . ") + "]"
}
