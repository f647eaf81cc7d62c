package corecheck

import (
	"strings"

	"github.com/certc/certc/ir/core"
)

// A message shows about so many bytes of a name and of a type. Substitution repeats names, so the whole
// text of a type can be a million times as long as the file.
const LongestName, longestType = 80, 400

const omitted = "..."

func Clipped(text string, width int) string {
	if len(text) <= width {
		return text
	}
	return strings.ToValidUTF8(text[:width], "") + omitted
}

// Brief returns the text of a type, without the parts for which there is no room.
func Brief(t *core.Type) string {
	room := longestType
	name := func(text string) string {
		text = Clipped(text, LongestName)
		room -= 1 + len(text)
		return text
	}
	var prune func(t *core.Type) *core.Type
	prune = func(t *core.Type) *core.Type {
		kept := &core.Type{Name: name(t.Name)}
		for _, region := range t.Regions {
			if room < 0 {
				kept.Regions = append(kept.Regions, omitted)
				break
			}
			kept.Regions = append(kept.Regions, name(region))
		}
		for _, arg := range t.Args {
			if room < 0 {
				kept.Args = append(kept.Args, &core.Type{Name: omitted})
				break
			}
			kept.Args = append(kept.Args, prune(arg))
		}
		return kept
	}
	return prune(t).String()
}
