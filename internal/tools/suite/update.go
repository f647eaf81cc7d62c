package suite

import "cmp"

// updater makes expected files agree with what their programs do. It takes one case at a time.
type updater struct {
	// settled has the first program of each stem, and what it did. The others must do the same.
	settled map[string]precedent
}

type precedent struct {
	program string
	outcome outcome
}

// update leaves alone a file that the outcome satisfies, and so keeps phrases. It never edits a program.
func (u *updater) update(c *Case, s Spec, o outcome) (changed []string, p problem) {
	key := c.folder.path(stem(c.program))
	if first, ok := u.settled[key]; ok {
		if o.output == first.outcome.output && o.errors() == first.outcome.errors() {
			return nil, problem{}
		}
		return nil, problem{"it shares its expected files with " + first.program + ", which does otherwise", o.errors()}
	}
	if s.Failure != nil && s.Failure.inComment {
		if p := c.judgeFailure(s.Failure, o); p.message != "" {
			return nil, p
		}
	}
	u.settled[key] = precedent{c.program, o}

	var err error
	change := func(name string, edit func(string) error) {
		if err == nil {
			if err = edit(name); err == nil {
				changed = append(changed, c.folder.path(name))
			}
		}
	}
	write := func(text string) func(string) error {
		return func(name string) error { return c.folder.write(name, text) }
	}
	// Files are written before the stale one goes, so that a failure loses nothing.
	printed := o.output != "" || o.failures == nil
	if printed && (s.Output == nil || c.judgeOutput(s.Output, o).message != "") {
		change(cmp.Or(c.output, stem(c.program)+outputExtension), write(o.output))
	}
	if o.failures != nil && c.judgeFailure(s.Failure, o).message != "" {
		change(cmp.Or(c.errors, stem(c.program)+errorsExtension), write(o.errors()))
	}
	if !printed && len(s.Output) > 0 {
		change(c.output, c.folder.remove)
	}
	if o.failures == nil && c.errors != "" {
		change(c.errors, c.folder.remove)
	}
	if err != nil {
		return changed, problem{"it cannot be updated", err.Error()}
	}
	return changed, problem{}
}
