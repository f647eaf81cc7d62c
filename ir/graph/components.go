// Package graph orders declarations by what they mention, for the compiler and the verifier alike.
package graph

// Components visits the strongly connected components of a graph, each after all those that it
// reaches. A component is cyclic if its nodes can reach themselves. This is Tarjan's algorithm with
// its own stack, since a chain of declarations can be as long as the file.
func Components(edges [][]int, visit func(component []int, cyclic bool)) {
	type frame struct{ node, edge, height int }
	var (
		path    []frame
		waiting []int                     // the nodes whose component is not complete
		low     = make([]int, len(edges)) // 0 before a node is seen; then the least height it reaches
		loops   = make([]bool, len(edges))
		done    = len(edges) + 1
	)
	enter := func(node int) {
		waiting = append(waiting, node)
		low[node] = len(waiting)
		path = append(path, frame{node: node, height: len(waiting)})
	}
	for root := range edges {
		if low[root] == 0 {
			enter(root)
		}
		for len(path) > 0 {
			f := &path[len(path)-1]
			if f.edge < len(edges[f.node]) {
				if next := edges[f.node][f.edge]; low[next] == 0 {
					enter(next)
				} else {
					low[f.node] = min(low[f.node], low[next])
					loops[f.node] = loops[f.node] || next == f.node
					f.edge++
				}
				continue
			}
			if low[f.node] == f.height {
				component := waiting[f.height-1:]
				for _, node := range component {
					low[node] = done
				}
				visit(component, len(component) > 1 || loops[f.node])
				waiting = waiting[:f.height-1]
			}
			path = path[:len(path)-1]
		}
	}
}
