// Package repl asks a Prolog program one query after another.
//
// Each query is compiled with the clauses that it can reach and verified before it runs, so an answer
// here has the same guarantee as one of certc run. The dynamic database passes from one query to the next.
package repl

import (
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"slices"
	"time"

	"github.com/certc/certc"
	"github.com/certc/certc/internal/tools/console"
	"github.com/certc/certc/ir/diag"
)

// Session is how queries are run. Load gives it its program.
type Session struct {
	Build    certc.BuildOptions
	Options  certc.RunOptions // apart from those about output and answers
	Timeout  time.Duration    // for each query, unless 0
	In       io.Reader
	Out, Err io.Writer

	program *certc.Certificate
	files   []string // that it is made of
}

// input is a terminal or a pipe.
type input interface {
	// line returns the next line without its end, or io.EOF, or errCleared.
	line(prompt string) (string, error)
	// more says whether another answer is wanted.
	more() bool
}

// errCleared says that the user has given up the query that was being typed.
var errCleared = errors.New("the line was cleared")

// Run runs the program's directives, and then queries until halt or the end of the input. It shows
// the errors of a query and goes on, and returns only those that leave no way to.
func (s *Session) Run(ctx context.Context) error {
	queries := &reader{input: newPipe(s.In)}
	if t := newTerminal(s.In, s.Out, func() []string { return s.program.Predicates() }); t != nil {
		// Ctrl-C must not kill between two queries either.
		unheeded := make(chan os.Signal, 1)
		signal.Notify(unheeded, os.Interrupt)
		defer signal.Stop(unheeded)
		queries.input = t
	}
	s.Options.Input, s.Options.Errors = &programInput{reader: queries}, s.Err
	s.Options.Session = certc.NewSession(s.Options)
	// This also refuses a program that cannot be asked anything, before the user types a query.
	if err := s.survive(s.direct(ctx, s.program, queries)); err != nil {
		return err
	}
	for ctx.Err() == nil {
		if s.Options.Session.Halted() {
			return nil
		}
		q, err := queries.next()
		if err == io.EOF || err == nil && q.is("halt") {
			return nil
		} else if err != nil {
			return err
		}
		if files := q.consulted(); files != nil || q.is("make") && !slices.Contains(s.program.Predicates(), "make") {
			err = s.reload(ctx, files, queries)
		} else {
			err = s.ask(ctx, q, queries)
		}
		if err := s.survive(err); err != nil {
			return err
		}
	}
	return diag.Errorf(diag.Runtime, "stopped: %w", ctx.Err())
}

func (s *Session) direct(ctx context.Context, program *certc.Certificate, in input) error {
	start, err := certc.Ask(ctx, program, certc.File{Name: "query", Data: []byte("true")}, certc.AskOptions{Session: s.Options.Session})
	if err != nil {
		return err
	}
	directives := *s
	directives.Options.DirectivesOnly = true
	return directives.answer(ctx, start, in)
}

func (s *Session) ask(ctx context.Context, q *query, in input) error {
	asked, err := certc.Ask(ctx, s.program, certc.File{Name: "query", Data: q.text}, certc.AskOptions{SkipDirectives: true, Session: s.Options.Session})
	if err != nil {
		return err
	}
	console.Show(s.Err, asked.Warnings())
	return s.answer(ctx, asked, in)
}

// survive shows an error, or returns it if it ends the session: halt/1, a wrong flag, or a closed output.
func (s *Session) survive(err error) error {
	if err != nil && (diag.From(err).Class == diag.Usage || s.Options.Session.Halted()) {
		return err
	}
	console.Report(s.Err, err)
	return nil
}

// answer runs one certificate, and leaves the output at the start of a line.
func (s *Session) answer(ctx context.Context, c *certc.Certificate, in input) error {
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
