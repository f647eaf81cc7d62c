package browser

import (
	"io/fs"
	"path"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
)

func TestEveryExampleRuns(t *testing.T) {
	p := open(t, site)
	names := value[[]string](p, `[...document.querySelectorAll("#example optgroup option")].map(o => o.value)`)
	outputs, err := fs.Glob(certc.Examples(), "*.out")
	require.NoError(t, err)
	require.Len(t, names, len(outputs))
	for _, name := range names {
		p.choose("#example", name)
		require.Contains(t, p.text("#verdict"), "verified", name)
		p.click("#run")
		want, err := fs.ReadFile(certc.Examples(), strings.TrimSuffix(name, path.Ext(name))+".out")
		require.NoError(t, err)
		require.Equal(t, string(want), p.text("#result .output"), name)
	}
}

func TestEveryLanguageStartsWithAProgram(t *testing.T) {
	p := open(t, site)
	languages := value[[]string](p, `[...document.getElementById("language").options].map(o => o.value)`)
	require.Len(t, languages, 10)
	for _, language := range languages {
		p.choose("#language", language)
		require.Contains(t, p.text("#verdict"), "verified", "%s: %s", language, p.texts("#messages"))
		require.NotEmpty(t, p.texts("#source .keyword, #source .capital, #source .number"), language)
	}
}

func TestErrorsAreMarkedInPlace(t *testing.T) {
	p := example(t, "insertion_sort.lfpl")
	require.Contains(t, p.texts("#source .keyword"), "match")
	require.NotEmpty(t, p.texts("#source .comment"))
	p.replace("#source textarea", "-> cons(e, y, insert", "-> cons(d, y, insert")
	require.Contains(t, p.text("#verdict"), "rejected")
	require.Equal(t, []string{"d"}, p.texts("#source .mark.error"))
	require.Equal(t, []string{"d"}, p.texts("#source .mark.note"))
	p.click("#messages .place")
	require.Equal(t, "d, x", value[string](p, `document.activeElement.value.substr(document.activeElement.selectionStart, 4)`))
	p.screenshot("error")
	p.replace("#source textarea", "-> cons(d, y, insert", "-> cons(e, y, insert")
	require.Empty(t, p.texts("#source .mark"))
}

func TestStagesFollowThePointer(t *testing.T) {
	p := example(t, "insertion_sort.lfpl")
	require.Equal(t, []string{"HBAL", "x86-64"}, p.texts(".column h2"))
	require.Contains(t, p.text("#listing-x86"), "mov")
	p.point("#source .line", "if y < x")
	require.NotEmpty(t, p.texts("#listing-hbal .lit"))
	require.Contains(t, p.text("#source .lit"), "if y < x")
	p.point("#listing-hbal .line", "call sort")
	require.Contains(t, p.text("#stage-context"), "sp: [")
	require.Contains(t, p.text("#source .lit"), "sort(rest)")
	p.click("#run")
	p.point("#source .line", "if y < x")
	p.screenshot("stages")
	p.click("#stage-linear")
	require.Equal(t, []string{"linear IR", "HBAL", "x86-64"}, p.texts(".column h2"))
	optimised := p.text("#listing-hbal")
	p.click("#unoptimised")
	require.NotEqual(t, optimised, p.text("#listing-hbal"))

	for name, code := range map[string]string{"family.pl": "twam", "regions.safe": "svm", "change.ml": "stal", "core_bank.ml": "seck"} {
		p.choose("#example", name)
		p.point("#source .line", map[string]string{"twam": ":-", "svm": "main", "stal": "print_", "seck": "let deposit"}[code])
		require.NotEmpty(t, p.texts("#listing-"+code+" .lit"), name)
	}
}

func TestAnEditedCertificateGetsStuck(t *testing.T) {
	p := open(t, site)
	p.write("ml", "let rec pass n pair = if n = 0 then pair else pass (n - 1) pair\nlet () = print_int (snd (pass 1 (4, 2)))\n")
	p.click("#tab-certificate")
	require.Contains(t, p.text("#report"), "type safety")
	p.replace("#certificate-text textarea", "<4, 2>", "<4, 7>")
	require.Equal(t, "✓ verified STAL (edited)", p.text("#verdict"))
	p.click("#run")
	require.Equal(t, "7", p.text("#result .output"))
	require.Empty(t, p.texts("#run-unchecked"))

	p.replace("#certificate-text textarea", "r1(1)", "r1(2)")
	require.Contains(t, p.text("#verdict"), "rejected")
	require.Contains(t, p.text("#certificate-text .has-error"), "r1(2)")
	p.click("#run")
	require.Empty(t, p.texts("#result .output"))
	p.click("#report .place")
	p.click("#run-unchecked")
	require.Contains(t, p.text("#result"), "the machine is stuck")
	p.screenshot("certificate")
	p.click("#tab-steps")
	p.click("#last")
	require.Contains(t, p.text("#step-context"), "the machine is stuck")
	p.click("#tab-certificate")
	p.click("#restore")
	require.Equal(t, "✓ verified STAL", p.text("#verdict"))
}

func TestALinkHoldsTheProgram(t *testing.T) {
	p := open(t, site)
	const program = "(* naïve ✓ *)\nlet () = print_int 41\n"
	p.write("ml", program)
	p.choose("#target", "seck")
	p.click("#tab-certificate")
	p.replace("#certificate-text textarea", "quote 41", "quote 42")
	p.click("#share")
	link := value[string](p, "location.href")

	p = open(t, link)
	require.Equal(t, program, value[string](p, `document.querySelector("#source textarea").value`))
	require.Equal(t, "✓ verified etySECK (edited)", p.text("#verdict"))
	p.click("#run")
	require.Equal(t, "42", p.text("#result .output"))

	p = open(t, link[:len(link)-20])
	require.Contains(t, p.text("#result"), "damaged")
}

func TestProgramTextIsOnlyText(t *testing.T) {
	const markup = "<img src=x onerror=alert(1)><b id=injected>"
	p := open(t, site)
	p.write("pl", "% "+markup+"\np('"+markup+"').\n?- p(X), write(X).\n")
	p.click("#run")
	require.Contains(t, p.text("#result .output"), markup)
	for _, tab := range []string{"stages", "certificate", "proof", "steps"} {
		p.click("#tab-" + tab)
		require.Contains(t, p.text("#"+tab), markup)
	}
	p.click("#last")
	p.replace("#source textarea", "p(X)", "'"+markup+"'(X)")
	require.Contains(t, p.text("#messages"), markup)
	require.Zero(t, value[int](p, `document.querySelectorAll("img, #injected").length`))
}

func TestByKeyboardAlone(t *testing.T) {
	p := open(t, site)
	tabTo := func(selector string) {
		for range 40 {
			if p.keys(kb.Tab); value[bool](p, `document.activeElement.matches(%s)`, selector) {
				return
			}
		}
		require.Fail(t, "Tab does not reach "+selector)
	}
	tabTo("#source textarea")
	p.keys(kb.End, chromedp.KeyModifiers(chromedp.ModifierCtrl))
	p.keys(strings.Repeat(kb.ArrowUp, 3))
	require.NotEmpty(t, p.texts("#listing-hbal .lit"))
	p.keys(kb.Enter, chromedp.KeyModifiers(chromedp.ModifierCtrl))
	require.Contains(t, p.text("#result .output"), "-15")
	tabTo("#divider")
	width := value[int](p, `document.getElementById("source").offsetWidth`)
	p.keys(kb.ArrowRight)
	require.Greater(t, value[int](p, `document.getElementById("source").offsetWidth`), width)
	tabTo("#listing-hbal")
	p.keys(kb.ArrowDown + kb.ArrowDown)
	require.Contains(t, p.text("#stage-context"), "Types before")
	tabTo("#tab-stages")
	p.keys(kb.ArrowRight + kb.ArrowRight)
	tabTo("#forward")
	p.keys(kb.Enter + kb.ArrowRight + kb.ArrowRight + kb.ArrowLeft)
	require.Contains(t, p.text("#step-number"), "step 2 of")
}

func TestLightDarkLaptopAndProjector(t *testing.T) {
	p := example(t, "quicksort.safe")
	style := func(property string) string { return value[string](p, `getComputedStyle(document.body)[%s]`, property) }
	light, small := style("backgroundColor"), style("fontSize")
	p.click("#dark")
	p.click("#large")
	p.do(chromedp.Reload())
	require.NotEqual(t, light, style("backgroundColor"))
	require.NotEqual(t, small, style("fontSize"))
	p.choose("#example", "quicksort.safe")
	for _, size := range [][2]int64{{1024, 768}, {1280, 720}, {1920, 1080}} {
		p.do(chromedp.EmulateViewport(size[0], size[1]))
		for _, tab := range []string{"stages", "certificate", "plot", "steps"} {
			p.click("#tab-" + tab)
			require.True(t, value[bool](p, `document.documentElement.scrollWidth <= innerWidth && document.documentElement.scrollHeight <= innerHeight`), "%s at %v", tab, size)
		}
		require.Contains(t, p.text("#step-number"), "step 0 of")
		if size[0] == 1024 {
			p.screenshot("projector-small")
		}
	}
	p.choose("#position", "60")
	p.screenshot("projector")
}
