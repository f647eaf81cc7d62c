package stalgen

import "github.com/certc/certc/ir/lambda"

// survey is what one walk over the program counts.
type survey struct {
	mentions map[string]int
	sizes    map[*lambda.Fun]int
	size     int
}

func (s *survey) walk(expr lambda.Expr) {
	s.size++
	before := s.size
	for _, part := range lambda.Parts(expr) {
		s.walk(part)
	}
	switch e := expr.(type) {
	case *lambda.Var:
		s.mentions[e.Name]++
	case *lambda.Fun:
		s.sizes[e] = s.size - before
	}
}
