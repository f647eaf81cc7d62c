package stalgen

import "github.com/certc/certc/ir/lambda"

// survey is what one walk over the program counts.
type survey struct {
	mentions map[string]int
	sizes    map[*lambda.Fun]int
	size     int
}

func (s *survey) walk(exprs ...lambda.Expr) {
	for _, expr := range exprs {
		s.size++
		switch e := expr.(type) {
		case *lambda.Var:
			s.mentions[e.Name]++
		case *lambda.Fun:
			before := s.size
			s.walk(e.Body)
			s.sizes[e] = s.size - before
		case *lambda.Apply:
			s.walk(e.Fun)
			s.walk(e.Args...)
		case *lambda.Let:
			for _, g := range e.Groups {
				for _, b := range g.Bindings {
					s.walk(b.Value)
				}
			}
			s.walk(e.Body)
		case *lambda.Tuple:
			s.walk(e.Items...)
		case *lambda.Field:
			s.walk(e.Of)
		case *lambda.Primitive:
			s.walk(e.Args...)
		case *lambda.If:
			s.walk(e.Cond, e.Then, e.Else)
		case *lambda.Construct:
			s.walk(e.Args...)
		case *lambda.Case:
			s.walk(e.Subject, e.Default)
			for _, arm := range e.Arms {
				s.walk(arm.Body)
			}
		case *lambda.Raise:
			s.walk(e.Exception)
		case *lambda.Try:
			s.walk(e.Body, e.Handler)
		}
	}
}
