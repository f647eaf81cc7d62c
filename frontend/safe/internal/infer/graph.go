package infer

import (
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/graph"
)

// components returns the strongly connected components of a graph, each after those that it leads to.
// The vertices include all their successors.
func components[T comparable](vertices []T, successors func(T) []T) (groups [][]T) {
	numbers, edges := map[T]int{}, make([][]int, len(vertices))
	for i, v := range vertices {
		numbers[v] = i
	}
	for i, v := range vertices {
		for _, next := range successors(v) {
			edges[i] = append(edges[i], numbers[next])
		}
	}
	graph.Components(edges, func(component []int, _ bool) {
		group := make([]T, len(component))
		for i, n := range component {
			group[len(group)-1-i] = vertices[n]
		}
		groups = append(groups, group)
	})
	return groups
}

// arms returns the ways on from a case. The default is an arm without fields.
func arms(c *core.Case) []core.Arm {
	if c.Default == nil {
		return c.Arms
	}
	return append(c.Arms[:len(c.Arms):len(c.Arms)], core.Arm{Pos: c.Pos, Body: c.Default})
}
