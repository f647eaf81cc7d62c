package browser

import (
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"
)

// stepUntil goes forward until the picture has something, and returns the step.
func (p page) stepUntil(selector string, count int) int {
	p.t.Helper()
	at := value[int](p, `{
		const position = document.getElementById("position"), count = Number(%s), enough = () => document.querySelectorAll(%s).length >= count;
		while (!enough() && position.value !== position.max) document.getElementById("forward").click();
		enough() ? Number(position.value) : -1;
	}`, strconv.Itoa(count), "#memory "+selector)
	require.GreaterOrEqual(p.t, at, 0, "no step has %d of %s", count, selector)
	return at
}

func TestCellsPointersAndDiamonds(t *testing.T) {
	p := example(t, "insertion_sort.lfpl")
	p.click("#unoptimised")
	p.click("#tab-steps")
	start := p.text("#memory")
	require.Len(t, p.texts("#memory .cell"), 7)
	require.GreaterOrEqual(t, len(p.texts("#memory .arrow")), 7)
	p.click("#forward")
	require.NotEqual(t, start, p.text("#memory"))
	require.NotEmpty(t, p.texts("#memory .changed"))
	p.click("#back")
	require.Equal(t, start, p.text("#memory"))
	p.stepUntil(".cell.diamond", 1)
	p.click("#unoptimised")
	p.choose("#position", "60")
	p.screenshot("steps-hbal")
	p.click("#last")
	require.Contains(t, p.text("#step-context"), "[-15")
}

func TestRegionsAreBoxes(t *testing.T) {
	p := example(t, "regions.safe")
	p.click("#tab-steps")
	p.stepUntil(".region:not(.empty)", 2)
	p.stepUntil(".region .cell", 9)
	require.Contains(t, p.text("#memory .region h3"), "region")
	p.screenshot("steps-svm")
}

func TestChoicePoints(t *testing.T) {
	p := example(t, "family.pl")
	p.replace("#query", "", "line(tom, jim, People)")
	p.click("#tab-steps")
	p.stepUntil(".choices .slot", 1)
	p.stepUntil(".trail .slot", 1)
	p.stepUntil(".cell", 5)
	p.screenshot("steps-twam")
}

func TestTheStackHasTypes(t *testing.T) {
	p := example(t, "static_link.stal")
	p.click("#tab-steps")
	p.stepUntil(".stack .type:not(:empty)", 3)
	require.Contains(t, p.texts("#memory .stack .type"), "int")
	p.screenshot("steps-stal")

	p.choose("#example", "exchange.seck")
	p.stepUntil(".effects .slot", 4)
	require.Equal(t, "a", p.text("#memory .stack .type"))
	p.screenshot("steps-seck")
	p.click("#forward") // to the second command of a line
	require.Equal(t, "unit", p.text("#memory .stack .type"))
}

func TestProofTree(t *testing.T) {
	p := example(t, "family.pl")
	p.click("#tab-proof")
	require.Equal(t, "Who = ann.", p.text("#proof .answer h2"))
	require.Equal(t, []string{"parent(tom,bob)", "parent(bob,ann)", "grandparent(tom,ann)"}, p.texts("#proof .answer:first-of-type .conclusion"))
	p.screenshot("proof")
	p.choose("#example", "queue.lfpl")
	require.Empty(t, p.texts("#tab-proof"))
}

func TestMemoryAgainstItsBound(t *testing.T) {
	p := example(t, "quicksort.safe")
	p.replace("#entry", "", "sort")
	p.replace("#args", "", "[1..50]")
	p.click("#tab-plot")
	require.Equal(t, "Heap: at most 2 cells; the certified bound is 2", p.text("#plot .heap figcaption"))
	require.Len(t, p.texts("#plot path.bound"), 3)
	require.Regexp(t, `^Time: \d+ steps; the certified bound is 11009$`, p.text("#plot .time figcaption"))
	p.choose("#example", "regions.safe")
	p.screenshot("plot")
	p.choose("#language", "safe")
	p.replace("#source textarea", "main = double [1, 2, 3]", "odds n = if n == 1 then [] else n : odds (if n `mod` 2 == 0 then n `div` 2 else 3 * n + 1)\nmain = odds 7")
	require.Contains(t, p.text("#plot .heap figcaption"), "no bound is certified")
	require.Empty(t, p.texts("#plot path.bound"))
}
