package main

import (
	"context"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"path"
	"regexp"
	"strings"

	"github.com/certc/certc"
	"github.com/certc/certc/ir/limit"
)

// machine has code that goes to each limit. Unless it is past one, each prints 7.
type machine struct {
	extension, small string
	nests            []nest
	doubling         []chain
}

const (
	smallHBAL = "diamond 1\nsub f() -> int @ r1\n  move r1 <- 7\n  ret\nmain f()\n"
	smallTWAM = "p : int -> prop.\nclause c : p 7.\nquery {X: int} p X\n  put_const 7, r1, Y: int\n  succeed [c : p Y], r1\n"
	smallSVM  = "fun main() : Int\n  BUILDENV [#7]\n  DECREGION\n  POPCONT\n"
	smallSTAL = "code main: {sp: nil}\n  mov r1, 7\n  halt[int]\n"
)

var machines = []machine{
	{".hbal", smallHBAL,
		[]nest{{"types", strings.Replace(smallHBAL, "-> int", "-> #", 1), "(", "int", ")"}},
		[]chain{{"types", strings.Replace(smallHBAL, "\n", "\ntype t0 = int\n#", 1), "type t%[1]d = t%[2]d * t%[2]d\n"}}},
	{".twam", smallTWAM,
		[]nest{{"terms", strings.Replace(smallTWAM, "p 7", "p #", 1), "(", "7", ")"}}, nil},
	{".svm", smallSVM, []nest{{"types", "data D@r = D(#)\n" + smallSVM, "[", "Int", "]@r"}}, nil},
	{".stal", "result int\n" + smallSTAL,
		[]nest{{"types", "result int\ntype t = #\n" + smallSTAL, "<", "int", ">"}},
		[]chain{
			{"types", "result int\ntype t0 = int\n#" + smallSTAL, "type t%[1]d = <t%[2]d, t%[2]d>\n"},
			{"stacks", "result int\ntype t0 = int :: nil\n#" + smallSTAL, "type t%[1]d = t%[2]d @ t%[2]d\n"},
		}},
	{".seck", "program int ! {} { quote 7 }\n",
		[]nest{{"conditions", "program int ! {} { # }", "quote true; cond { ", "quote 7", " } else { quote 0 }"}},
		[]chain{{"types", "program int ! {} {\nquote 1\n#drop; quote 7 }", "frame; fetch 0; fetch 0; tuple 2; deframe // %[1]d\n"}}},
}

func machineLimits(yield func(trial) bool) {
	for _, m := range machines {
		add := func(name string, text func() string, statuses []int, says string) {
			yield(trial{name, m.extension, text, nil, statuses, says})
		}
		add("size/under", padded(m.small, "//", "", limit.CertificateBytes), done, "7")
		add("size/over", padded(m.small, "//", "", limit.CertificateBytes+1), rejected, "256 MiB")
		for _, n := range m.nests {
			add("nesting/under/"+n.name, n.at(limit.Nesting-10), []int{0, 1}, "^(X = )?7|parts")
			add("nesting/far/"+n.name, n.at(2_000_000), rejected, "nest|deep|parts")
		}
		for _, c := range m.doubling {
			add("doubling/"+c.name, c.at(100), []int{0, 1}, `^7|:\d+:\d+: error`)
		}
		for _, version := range []string{"0", "2", "99999999999999999999", "one"} {
			framed := fmt.Sprintf("certc certificate %s\n\n=== %s ===\n%s", version, m.extension[1:], m.small)
			yield(trial{"version/" + version + m.extension, ".cert", func() string { return framed }, nil, rejected, "version|format"})
		}
	}
}

var (
	number = regexp.MustCompile(`\d+`)
	huge   = strings.Fields("-1 65537 2147483647 2147483648 4611686018427387904 9223372036854775807 9223372036854775808 1" + strings.Repeat("0", 400))
)

// damagedFiles takes each example and its certificate, cuts it short, mixes in bytes, and makes its numbers huge.
func damagedFiles(yield func(trial) bool) {
	r := rand.New(rand.NewPCG(1, 1))
	names, _ := fs.Glob(certc.Examples(), "*.*")
	for _, name := range names {
		data, _ := fs.ReadFile(certc.Examples(), name)
		if path.Ext(name) == ".out" || path.Ext(name) == ".md" {
			continue
		}
		damage(yield, r, name, path.Ext(name), string(data))
		for _, target := range []string{"", "tal", "seck"} {
			if c, err := certc.Build(context.Background(), certc.File{Name: name, Data: data}, certc.BuildOptions{Target: target}); err == nil {
				damage(yield, r, name+"/"+target, ".cert", c.Text())
			}
		}
	}
}

func damage(yield func(trial) bool, r *rand.Rand, name, extension, text string) {
	add := func(how string, at int, damaged string) {
		flags := []string{"--timeout", "200ms", "--max-memory", "64M"}
		yield(trial{fmt.Sprintf("%s/%s/%d", how, name, at), extension, func() string { return damaged }, flags, anyButAFault, ""})
	}
	for range 8 {
		at, junk := r.IntN(len(text)), make([]byte, 1+r.IntN(40))
		for i := range junk {
			junk[i] = byte(r.Uint32())
		}
		add("truncated", at, text[:at])
		add("binary", at, text[:at]+string(junk)+text[at:])
	}
	numbers := number.FindAllStringIndex(text, -1)
	for i := 0; i < 8*len(huge) && numbers != nil; i++ {
		at := numbers[r.IntN(len(numbers))]
		add("huge", at[0], text[:at[0]]+huge[i%len(huge)]+text[at[1]:])
	}
}
