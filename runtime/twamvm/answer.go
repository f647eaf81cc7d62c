package twamvm

import (
	"cmp"
	"errors"
	"strings"

	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// solver is an engine.
type solver interface {
	// start resets the store, and gets ready to run the procedure of a query.
	start(query *twam.Procedure)
	// next runs to the first succeed, or backtracks from the last one and runs to another. It returns a
	// word for each of the query's variables, which is valid until the next call.
	next() (answer []int64, found bool, err error)
}

// solve runs each query and directive in turn, on an engine whose store is s.
func (j *job) solve(e solver, s *store.Store) error {
	defer s.Close()
	for _, p := range j.program.Procedures {
		if !isQuery(p) || j.DirectivesOnly && !p.Query.Directive {
			continue
		}
		var err error
		if e.start(p); p.Query.Directive {
			err = j.direct(e, p)
		} else {
			err = j.ask(e, s, p.Query)
		}
		if exit, halts := errors.AsType[engine.Exit](err); halts {
			if j.Session.halted = true; exit.Status == 0 {
				return nil
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (j *job) direct(e solver, p *twam.Procedure) error {
	if _, found, err := e.next(); found || err != nil || j.Warn == nil {
		return err
	}
	err := j.out.Flush()
	j.Warn(&engine.Failure{Pos: p.Query.Pos, Origin: p.Blocks[0].Body[0].Origin, Message: "this directive failed"})
	return err
}

func (j *job) ask(e solver, s *store.Store, q *lf.Query) error {
	for count := int64(0); j.Answers == 0 || count < j.Answers; count++ {
		if count > 0 && j.More != nil && !j.More() {
			break
		}
		answer, found, err := e.next()
		switch {
		case err != nil || !found && count > 0 && j.More == nil:
			return err
		case !found:
			return cmp.Or(j.out.FreshLine(), j.out.Print("false.\n"), j.out.Flush())
		}
		if err := j.printAnswer(s, q.Vars, answer); err != nil {
			return err
		}
		if j.proofs != nil {
			if err := j.proofs.print(q, answer); err != nil {
				return err
			}
		}
	}
	return nil
}

// rightOfEquals is the priority of a value in an answer.
const rightOfEquals = 699

func (j *job) printAnswer(s *store.Store, vars []lf.Binder, answer []int64) error {
	if err := j.out.FreshLine(); err != nil {
		return err
	}
	separator, end := "", "true.\n"
	for i, v := range vars {
		if strings.HasPrefix(v.Name, "_") {
			continue
		}
		if err := cmp.Or(j.out.Print(separator+v.Name+" = "), s.Write(answer[i], store.Quoted, rightOfEquals)); err != nil {
			return err
		}
		separator, end = ", ", ".\n"
	}
	return cmp.Or(j.out.Print(end), j.out.Flush())
}
