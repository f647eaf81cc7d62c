package suite

import (
	"encoding/xml"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/certc/certc/ir/diag"
)

// Report is the results of a suite.
type Report struct {
	Passed int      `json:"passed"`
	Failed int      `json:"failed"`
	Cases  []Result `json:"cases"`
}

func (r *Report) Add(result Result) {
	if r.Cases = append(r.Cases, result); result.OK {
		r.Passed++
	} else {
		r.Failed++
	}
}

// Summary is the last line for a person.
func (r *Report) Summary() string { return fmt.Sprintf("%d passed, %d failed\n", r.Passed, r.Failed) }

// Text is the result for a person. A case that passes is named only if verbose is set.
func (r Result) Text(verbose bool) string {
	var b strings.Builder
	for _, path := range r.Updated {
		b.WriteString("updated " + diag.Visible(path) + "\n")
	}
	if r.OK && verbose {
		b.WriteString("ok   " + r.File + "\n")
	} else if !r.OK {
		fmt.Fprintf(&b, "FAIL %s: %s\n", r.File, r.Message)
		for line := range strings.Lines(r.Detail) {
			b.WriteString("    " + line)
		}
	}
	return b.String()
}

type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	junitCounts
	Suite junitSuite `xml:"testsuite"`
}

type junitCounts struct {
	Tests    int    `xml:"tests,attr"`
	Failures int    `xml:"failures,attr"`
	Errors   int    `xml:"errors,attr"`
	Time     string `xml:"time,attr"`
}

type junitSuite struct {
	Name string `xml:"name,attr"`
	junitCounts
	Cases []junitCase `xml:"testcase"`
}

type junitCase struct {
	Class   string        `xml:"classname,attr"`
	Name    string        `xml:"name,attr"`
	Time    string        `xml:"time,attr"`
	Failure *junitFailure `xml:"failure"`
}

type junitFailure struct {
	Message string `xml:"message,attr"`
	Detail  string `xml:",chardata"`
}

// JUnit returns the report as XML, with a case's folder as its class.
func (r *Report) JUnit() (string, error) {
	suite, seconds := junitSuite{Name: "certc"}, 0.0
	for _, result := range r.Cases {
		c := junitCase{Class: filepath.ToSlash(filepath.Dir(result.File)), Name: filepath.Base(result.File), Time: fmt.Sprintf("%.3f", result.Seconds)}
		if !result.OK {
			c.Failure = &junitFailure{result.Message, result.Detail}
		}
		suite.Cases, seconds = append(suite.Cases, c), seconds+result.Seconds
	}
	suite.junitCounts = junitCounts{Tests: len(r.Cases), Failures: r.Failed, Time: fmt.Sprintf("%.3f", seconds)}
	text, err := xml.MarshalIndent(junitSuites{junitCounts: suite.junitCounts, Suite: suite}, "", "  ")
	return xml.Header + string(text) + "\n", err
}
