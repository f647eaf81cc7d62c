// Package repl asks a Prolog program one query after another.
//
// Each query is compiled with the clauses that it can reach and verified before it runs, so an answer
// here has the same guarantee as one of certc run. Nothing passes from one query to the next.
package repl

import (
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"time"

	"github.com/certc/certc"
	"github.com/certc/certc/internal/tools/console"
	"github.com/certc/certc/ir/diag"
)

// Session is a program, and how its queries are run.
type Session struct {
	Program  *certc.Certificate
	Options  certc.RunOptions // apart from those about output and answers
	Timeout  time.Duration    // for each query, unless 0
	In       io.Reader
	Out, Err io.Writer
}

// input is a terminal or a pipe.
type input interface {
	// line returns the next line without its end, or io.EOF, or errCleared.
	line(continued bool) (string, error)
	// more says whether another answer is wanted.
	more() bool
}

// errCleared says that the user has given up the query that was being typed.
var errCleared = errors.New("the line was cleared")

// Run runs the program's directives, and then queries until halt or the end of the input. It shows
// the errors of a query and goes on, and returns only those that leave no way to.
func (s Session) Run(ctx context.Context) error {
	// This also refuses a program that cannot be asked anything, before the user types a query.
	start, err := certc.Ask(ctx, s.Program, certc.File{Name: "query", Data: []byte("true")}, certc.AskOptions{})
	if err != nil {
		return err
	}
	var in input = newPipe(s.In)
	if t := newTerminal(s.In, s.Out); t != nil {
		// Ctrl-C must not kill between two queries either.
		unheeded := make(chan os.Signal, 1)
		signal.Notify(unheeded, os.Interrupt)
		defer signal.Stop(unheeded)
		in = t
	}
	directives := s
	directives.Options.DirectivesOnly = true
	if err := s.survive(directives.answer(ctx, start, in)); err != nil {
		return err
	}
	for queries := (reader{input: in}); ctx.Err() == nil; {
		q, err := queries.next()
		if err == io.EOF || err == nil && q.halts() {
			return nil
		} else if err != nil {
			return err
		}
		asked, err := certc.Ask(ctx, s.Program, certc.File{Name: "query", Data: q.text}, certc.AskOptions{SkipDirectives: true})
		if err == nil {
			err = s.answer(ctx, asked, &queries)
		}
		if err := s.survive(err); err != nil {
			return err
		}
	}
	return diag.Errorf(diag.Runtime, "stopped: %w", ctx.Err())
}

// survive shows an error, or returns it if it would recur with every query: a wrong flag, or a closed output.
func (s Session) survive(err error) error {
	if err != nil && diag.From(err).Class == diag.Usage {
		return err
	}
	console.Report(s.Err, err)
	return nil
}

// answer runs one certificate, and leaves the output at the start of a line.
func (s Session) answer(ctx context.Context, c *certc.Certificate, in input) error {
	interruptible, stop := signal.NotifyContext(ctx, os.Interrupt)
	defer stop()
	defer context.AfterFunc(interruptible, stop)()
	running, cancel := context.WithCancel(interruptible)
	defer cancel()
	clock := &clock{left: s.Timeout, expire: cancel}

	out, options := &output{Writer: s.Out}, s.Options
	options.Output, options.Answers = out, certc.AllAnswers
	options.More = func() bool {
		clock.pause()
		defer clock.resume()
		return in.more()
	}
	clock.resume()
	_, err := certc.Run(running, c, options)
	clock.pause()

	interrupted := interruptible.Err() != nil
	if errors.Is(err, context.Canceled) && !interrupted {
		err = diag.Errorf(diag.Runtime, "the query was stopped at its time limit; allow more with --timeout")
	}
	if out.midLine || interrupted && isTerminal(s.Out) { // which has echoed ^C
		if failed := console.Print(s.Out, "\n"); failed != nil {
			return failed
		}
	}
	return err
}

// clock is a time limit that leaves out the time spent waiting for the user.
type clock struct {
	left   time.Duration // 0 for no limit
	expire func()
	since  time.Time
	timer  *time.Timer
}

func (c *clock) resume() {
	if c.left != 0 {
		c.since, c.timer = time.Now(), time.AfterFunc(c.left, c.expire)
	}
}

func (c *clock) pause() {
	if c.left != 0 {
		c.timer.Stop()
		c.left = max(c.left-time.Since(c.since), time.Nanosecond)
	}
}

// output notes whether a line has been left open.
type output struct {
	io.Writer
	midLine bool
}

func (o *output) Write(p []byte) (int, error) {
	if len(p) > 0 {
		o.midLine = p[len(p)-1] != '\n'
	}
	return o.Writer.Write(p)
}
