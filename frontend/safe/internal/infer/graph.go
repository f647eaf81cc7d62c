package infer

import "github.com/certc/certc/ir/core"

// components returns the strongly connected components of a graph, each after those that it leads to.
// It is Tarjan's algorithm, with a stack of its own because a chain of calls can be as long as the program.
func components[T comparable](vertices []T, successors func(T) []T) (groups [][]T) {
	type visit struct {
		vertex     T
		rest       []T
		index, low int // index is its place in open
		closed     bool
	}
	var open, path []*visit
	visits := map[T]*visit{}
	enter := func(vertex T) {
		v := &visit{vertex: vertex, rest: successors(vertex), index: len(open), low: len(open)}
		visits[vertex], open, path = v, append(open, v), append(path, v)
	}
	for _, root := range vertices {
		if visits[root] == nil {
			enter(root)
		}
		for len(path) > 0 {
			v := path[len(path)-1]
			if len(v.rest) > 0 {
				next := visits[v.rest[0]]
				if next == nil {
					enter(v.rest[0])
					continue
				}
				if v.rest = v.rest[1:]; !next.closed {
					v.low = min(v.low, next.low)
				}
				continue
			}
			if path = path[:len(path)-1]; v.low == v.index {
				var group []T
				for i := len(open) - 1; i >= v.index; i-- {
					group, open[i].closed = append(group, open[i].vertex), true
				}
				groups, open = append(groups, group), open[:v.index]
			}
		}
	}
	return groups
}

// arms returns the ways on from a case. The default is an arm without fields.
func arms(c *core.Case) []core.Arm {
	if c.Default == nil {
		return c.Arms
	}
	return append(c.Arms[:len(c.Arms):len(c.Arms)], core.Arm{Pos: c.Pos, Body: c.Default})
}
