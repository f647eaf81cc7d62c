package certify

import (
	"strings"

	"github.com/certc/certc/ir/diag"
)

// Report says in plain words what an accepted certificate means.
type Report struct {
	Machine       string   `json:"machine"`
	Guaranteed    []string `json:"guaranteed"`
	Assumed       []string `json:"assumed"`
	NotGuaranteed []string `json:"not_guaranteed"`
	// Equivalent says that the code is shown to do what the first stage says.
	Equivalent bool `json:"equivalent,omitempty"`
	// Bounds has a line for each function, on a machine that certifies bounds on memory.
	Bounds []string `json:"bounds,omitempty"`
	// Bytes has those bounds again, in bytes that are enough on either engine.
	Bytes []string `json:"bytes,omitempty"`
	// Time has a line for each function that has a bound on its steps.
	Time []string `json:"time,omitempty"`
}

// makeVisible keeps the names in the lines from changing what the report seems to say.
func (r *Report) makeVisible() {
	for _, lines := range [][]string{r.Guaranteed, r.Assumed, r.NotGuaranteed, r.Bounds, r.Bytes, r.Time} {
		for i, line := range lines {
			lines[i] = diag.Visible(line)
		}
	}
}

// String returns the report as lines for a person.
func (r Report) String() string {
	var b strings.Builder
	b.WriteString("verified " + r.Machine + " code\n")
	part := func(heading string, lines []string) {
		b.WriteString(heading + ":\n")
		for _, line := range lines {
			b.WriteString("  - " + line + "\n")
		}
	}
	part("Guaranteed", r.Guaranteed)
	part("Assumed", r.Assumed)
	part("Not guaranteed", r.NotGuaranteed)
	if r.Bounds != nil {
		part("Bounds", r.Bounds)
	}
	if r.Bytes != nil {
		part("Bounds in bytes", r.Bytes)
	}
	if r.Time != nil {
		part("Bounds on time", r.Time)
	}
	return b.String()
}
