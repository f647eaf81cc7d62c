package hbalcheck

import (
	"github.com/certc/certc/ir/graph"
	"github.com/certc/certc/ir/hbal"
)

// usage is what the rules have seen of one subroutine's use of the stack.
type usage struct {
	frame int // the largest
	calls []callSite
}

// callSite has the words that stay under the callee's frame. A tail call leaves none, and any other leaves
// at least the caller's return address.
type callSite struct {
	callee string
	under  int
}

// StackBound is the most words that a call of a subroutine takes, its arguments included. If there is no
// such number, Obstacle names a subroutine that it may reach and that recurs by other than tail calls.
type StackBound struct {
	Words    int64
	Obstacle string
}

// StackBound returns that of a subroutine.
func (v *Verified) StackBound(name string) StackBound { return v.bounds[name] }

// stackBounds takes subroutines that call each other together, after all that they call. Among them each
// call must leave nothing behind, so they share one bound.
func stackBounds(subroutines []*hbal.Subroutine, procedures map[string]*procedure) map[string]StackBound {
	numbers, edges := map[string]int{}, make([][]int, len(subroutines))
	for i, s := range subroutines {
		numbers[s.Name] = i
	}
	for i, s := range subroutines {
		for _, site := range procedures[s.Name].calls {
			edges[i] = append(edges[i], numbers[site.callee])
		}
	}
	bounds := map[string]StackBound{}
	graph.Components(edges, func(component []int, _ bool) {
		var shared StackBound
		for _, i := range component {
			p := procedures[subroutines[i].Name]
			shared.Words = max(shared.Words, int64(p.frame))
			for _, site := range p.calls {
				callee, isOutside := bounds[site.callee]
				if !isOutside && site.under > 0 {
					shared.Obstacle = p.Name
				} else if shared.Obstacle == "" {
					shared = StackBound{max(shared.Words, int64(site.under)+callee.Words), callee.Obstacle}
				}
			}
		}
		for _, i := range component {
			bounds[subroutines[i].Name] = shared
		}
	})
	return bounds
}
