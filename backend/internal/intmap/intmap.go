// Package intmap is a persistent ordered map from integers that are not negative.
//
// A code generator keeps one version for each point of a function. Versions share what they have
// in common, and Union and Diff skip what is shared, so a long function costs time in step with
// its length and not with its length times its variables. The tree is a Patricia tree: its shape
// depends only on its keys.
package intmap

import (
	"iter"
	"math/bits"
)

// Map is a version. The zero Map is empty. Two that are == hold the same.
type Map[V comparable] struct{ root *node[V] }

// node is a leaf if bit is 0. Otherwise its keys agree with key above bit, and differ at bit.
type node[V comparable] struct {
	key, bit  int
	low, high *node[V]
	value     V
}

func (n *node[V]) covers(key int) bool { return key&^(2*n.bit-1) == n.key }

func (n *node[V]) side(key int) *node[V] {
	if key&n.bit == 0 {
		return n.low
	}
	return n.high
}

// with returns n with other children, sharing it if they are the same.
func (n *node[V]) with(low, high *node[V]) *node[V] {
	switch {
	case low == nil:
		return high
	case high == nil:
		return low
	case low == n.low && high == n.high:
		return n
	}
	return &node[V]{key: n.key, bit: n.bit, low: low, high: high}
}

// link joins trees of which neither covers the other.
func link[V comparable](a, b *node[V]) *node[V] {
	bit := 1 << (bits.Len(uint(a.key^b.key)) - 1)
	if a.key&bit != 0 {
		a, b = b, a
	}
	return &node[V]{key: a.key &^ (2*bit - 1), bit: bit, low: a, high: b}
}

// Get returns the value of a key.
func (m Map[V]) Get(key int) (value V, ok bool) {
	n := m.root
	for n != nil && n.bit != 0 {
		n = n.side(key)
	}
	if n == nil || n.key != key {
		return value, false
	}
	return n.value, true
}

// Has reports whether a key has a value.
func (m Map[V]) Has(key int) bool {
	_, ok := m.Get(key)
	return ok
}

// Set returns the map in which key has value.
func (m Map[V]) Set(key int, value V) Map[V] {
	return Map[V]{union(&node[V]{key: key, value: value}, m.root, func(a, _ V) V { return a })}
}

// Delete returns the map without key.
func (m Map[V]) Delete(key int) Map[V] { return Map[V]{remove(m.root, key)} }

func remove[V comparable](n *node[V], key int) *node[V] {
	switch {
	case n == nil || n.bit == 0 && n.key == key:
		return nil
	case n.bit == 0 || !n.covers(key):
		return n
	case key&n.bit == 0:
		return n.with(remove(n.low, key), n.high)
	}
	return n.with(n.low, remove(n.high, key))
}

// Union returns the map with the keys of both. Where their values differ, choose decides.
func (m Map[V]) Union(other Map[V], choose func(a, b V) V) Map[V] {
	return Map[V]{union(m.root, other.root, choose)}
}

func union[V comparable](a, b *node[V], choose func(a, b V) V) *node[V] {
	switch {
	case a == nil || a == b:
		return b
	case b == nil:
		return a
	case a.bit == 0 && b.bit == 0 && a.key == b.key:
		if a.value == b.value || choose(a.value, b.value) == b.value {
			return b
		}
		return a
	case a.bit == b.bit && a.key == b.key:
		return b.with(union(a.low, b.low, choose), union(a.high, b.high, choose))
	case a.bit > b.bit && a.covers(b.key) && b.key&a.bit == 0:
		return a.with(union(a.low, b, choose), a.high)
	case a.bit > b.bit && a.covers(b.key):
		return a.with(a.low, union(a.high, b, choose))
	case b.bit > a.bit && b.covers(a.key) && a.key&b.bit == 0:
		return b.with(union(a, b.low, choose), b.high)
	case b.bit > a.bit && b.covers(a.key):
		return b.with(b.low, union(a, b.high, choose))
	}
	return link(a, b)
}

// Diff yields, in order, each key of m that other lacks or gives another value, with its value in m.
func (m Map[V]) Diff(other Map[V]) iter.Seq2[int, V] {
	return func(yield func(int, V) bool) { diff(m.root, other.root, yield) }
}

func diff[V comparable](a, b *node[V], yield func(int, V) bool) bool {
	if a == nil {
		return true
	}
	for b != nil && b.bit > a.bit {
		b = b.side(a.key)
	}
	switch {
	case a == b:
		return true
	case a.bit == 0:
		return b != nil && b.key == a.key && b.value == a.value || yield(a.key, a.value)
	}
	return diff(a.low, b, yield) && diff(a.high, b, yield)
}

// Below returns the greatest key that is less than bound.
func (m Map[V]) Below(bound int) (key int, value V, ok bool) {
	if n := below(m.root, bound); n != nil {
		return n.key, n.value, true
	}
	return 0, value, false
}

func below[V comparable](n *node[V], bound int) *node[V] {
	switch {
	case n == nil || n.key >= bound:
		return nil
	case n.bit == 0:
		return n
	}
	if found := below(n.high, bound); found != nil {
		return found
	}
	return below(n.low, bound)
}

// Halves splits a map of two or more keys into its lower and higher ones, the same way in every
// version that shares them.
func (m Map[V]) Halves() (low, high Map[V], ok bool) {
	if m.root == nil || m.root.bit == 0 {
		return low, high, false
	}
	return Map[V]{m.root.low}, Map[V]{m.root.high}, true
}
