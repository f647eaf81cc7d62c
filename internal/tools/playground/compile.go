package playground

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/certc/certc"
	"github.com/certc/certc/certify"
	"github.com/certc/certc/ir/diag"
)

// stage is a text that --emit prints. The machine's code has more, by the lines of its certificate.
type stage struct {
	Name      string `json:"name"`
	Text      string `json:"text"`
	FirstLine int32  `json:"firstLine,omitempty"`
	// Contexts has the typing context of each instruction, and Origins its line in the source.
	Contexts map[int32]string `json:"contexts,omitempty"`
	Origins  map[int32]int32  `json:"origins,omitempty"`
}

func (r request) compile(ctx context.Context, a *answer) error {
	file := r.file()
	if file.IsSource() {
		c, err := certc.Build(ctx, file, r.options())
		if err != nil {
			return err
		}
		summary, err := certc.Check(ctx, file, r.options())
		if err != nil {
			return err
		}
		a.Certificate, a.Signatures = c.Text(), slices.Concat(summary.Signatures, summary.Bounds, summary.Time)
		a.Diagnostics, file = append(a.Diagnostics, c.Warnings()...), certificateFile(c)
	}
	c, err := explain(ctx, file, a)
	if err != nil {
		return err
	}
	a.Report = new(c.Report())
	for _, name := range certc.Stages() {
		if name == a.Code.Name {
			a.Stages = append(a.Stages, stage{Name: name}) // it is in Code
		} else if text, err := certc.Emit(ctx, r.file(), name, r.options()); err == nil {
			a.Stages = append(a.Stages, stage{Name: name, Text: text})
		} else if diag.From(err).Class != diag.Usage { // which is for a stage of another language
			return err
		}
	}
	return nil
}

func certificateFile(c *certc.Certificate) certc.File {
	return certc.File{Name: "certificate", Data: []byte(c.Text())}
}

// explain verifies a file, and gives the answer its code with the contexts as far as the verifier got.
func explain(ctx context.Context, file certc.File, a *answer) (*certc.Certificate, error) {
	contexts := map[int32]string{}
	a.contexts = map[diag.Pos]string{}
	c, err := certc.Verify(ctx, file, certc.VerifyOptions{Explain: func(pos diag.Pos, _, context string) {
		a.contexts[pos] = context
		if _, has := contexts[pos.Line]; !has {
			contexts[pos.Line] = context
		}
	}})
	if sections, _ := certify.Sections(&diag.Source{Name: file.Name, Text: string(file.Data)}); len(sections) > 0 {
		last := sections[len(sections)-1]
		a.Code = &stage{last.Stage, last.Text, last.Line, contexts, origins(last.Text, last.Line, contexts)}
	} else {
		a.Code = &stage{}
	}
	return c, err
}

// origins follows the `at` lines. One holds until the next, or until a line at the margin that is no label.
func origins(code string, line int32, instructions map[int32]string) map[int32]int32 {
	found, origin := map[int32]int32{}, int32(0)
	for text := range strings.Lines(code) {
		words := strings.TrimSpace(text)
		if _, is := instructions[line]; is && origin > 0 {
			found[line] = origin
		} else if strings.HasPrefix(words, "at ") {
			fmt.Sscanf(words, "at %d", &origin)
		} else if words != "" && strings.HasPrefix(text, words) && !strings.HasSuffix(words, ":") {
			origin = 0
		}
		line++
	}
	return found
}
