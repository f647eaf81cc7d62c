package hbalgen

import "github.com/certc/certc/ir/linear"

// scope maps the variables in sight to what a pass knows of them. The zero scope is empty.
type scope[T any] struct {
	visible map[string]T
	hidden  []binding[T] // what each binding shadowed
}

type binding[T any] struct {
	name    string
	meaning T
}

func (s *scope[T]) bind(name linear.Name, meaning T) {
	if s.visible == nil {
		s.visible = map[string]T{}
	}
	s.hidden = append(s.hidden, binding[T]{name.Text, s.visible[name.Text]})
	s.visible[name.Text] = meaning
}

func (s *scope[T]) find(name string) T { return s.visible[name] }

func (s *scope[T]) depth() int { return len(s.hidden) }

// leave undoes the bindings made since the scope had this depth.
func (s *scope[T]) leave(depth int) {
	for i := len(s.hidden) - 1; i >= depth; i-- {
		s.visible[s.hidden[i].name] = s.hidden[i].meaning
	}
	s.hidden = s.hidden[:depth]
}
