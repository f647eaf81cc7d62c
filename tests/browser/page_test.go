package browser

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/require"
)

var screenshots = flag.String("screenshots", "", "a folder for a picture of each view")

// page is a tab. Each action waits until the page has settled.
type page struct {
	t   *testing.T
	ctx context.Context
}

func open(t *testing.T, url string) page {
	if browser == nil {
		t.Skip(Missing)
	}
	ctx, closeTab := chromedp.NewContext(browser)
	t.Cleanup(closeTab)
	ctx, cancel := context.WithTimeout(ctx, 3*time.Minute)
	t.Cleanup(cancel)
	p := page{t, ctx}
	p.do(chromedp.EmulateViewport(1366, 768), chromedp.Navigate(url))
	value[bool](p, `window.faults = [], addEventListener("error", e => faults.push(e.message)), addEventListener("unhandledrejection", e => faults.push(e.reason.stack)), true`)
	t.Cleanup(func() { require.Empty(t, value[[]string](p, "localStorage.clear(), window.faults ?? []")) })
	return p
}

func example(t *testing.T, name string) page {
	p := open(t, site)
	p.choose("#example", name)
	return p
}

func (p page) do(actions ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	require.NoError(p.t, chromedp.Do(p.ctx, actions...))
	for value[string](p, `document.body.ariaBusy ?? ""`) != "false" {
		time.Sleep(10 * time.Millisecond)
	}
}

// value evaluates a script, in which each %s is one of the strings, quoted.
func value[T any](p page, script string, texts ...string) T {
	p.t.Helper()
	quoted := make([]any, len(texts))
	for i, text := range texts {
		quoted[i], _ = json.Marshal(text)
	}
	result, err := chromedp.Run(p.ctx, chromedp.Evaluate[T](fmt.Sprintf(script, quoted...)))
	require.NoError(p.t, err, script)
	return result
}

// texts returns that of each element that can be seen.
func (p page) texts(selector string) []string {
	p.t.Helper()
	return value[[]string](p, `[...document.querySelectorAll(%s)].filter(e => e.checkVisibility()).map(e => e.textContent)`, selector)
}

func (p page) text(selector string) string {
	p.t.Helper()
	texts := p.texts(selector)
	require.NotEmpty(p.t, texts, selector)
	return texts[0]
}

// spot scrolls to the first element that has some text, and returns a point near its left end.
func (p page) spot(selector, text string) (x, y float64) {
	p.t.Helper()
	at := value[[2]float64](p, `{
		const found = [...document.querySelectorAll(%s)].find(e => e.checkVisibility() && e.textContent.includes(%s));
		found.scrollIntoView({block: "nearest", inline: "start"});
		const r = found.getBoundingClientRect();
		[r.left + Math.min(r.width / 2, 80), (r.top + r.bottom) / 2];
	}`, selector, text)
	return at[0], at[1]
}

func (p page) click(selector string) {
	p.t.Helper()
	p.do(chromedp.MouseClickXY(p.spot(selector, "")))
}

func (p page) point(selector, text string) {
	p.t.Helper()
	x, y := p.spot(selector, text)
	p.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x, y))
}

func (p page) keys(keys string, options ...chromedp.KeyOption) {
	p.t.Helper()
	p.do(chromedp.KeyEvent(keys, options...))
}

// choose is for a list or a slider.
func (p page) choose(selector, choice string) {
	p.t.Helper()
	require.Equal(p.t, choice, value[string](p, `{
		const control = document.querySelector(%s);
		control.value = %s;
		for (const name of ["input", "change"]) control.dispatchEvent(new Event(name, {bubbles: true}));
		control.value;
	}`, selector, choice))
	p.do()
}

// replace pastes over a part of a field's text, or over all of it for "".
func (p page) replace(selector, old, text string) {
	p.t.Helper()
	require.True(p.t, value[bool](p, `{
		const field = document.querySelector(%s), old = %s || field.value, at = field.value.indexOf(old);
		field.focus();
		field.setSelectionRange(at, at + old.length);
		at >= 0 && document.execCommand("insertText", false, %s);
	}`, selector, old, text), old)
	p.do()
}

func (p page) write(language, text string) {
	p.t.Helper()
	p.choose("#language", language)
	p.replace("#source textarea", "", text)
}

func (p page) screenshot(name string) {
	if *screenshots != "" {
		picture, err := chromedp.Run(p.ctx, chromedp.CaptureScreenshot())
		require.NoError(p.t, err)
		require.NoError(p.t, os.WriteFile(filepath.Join(*screenshots, name+".png"), picture, 0o666))
	}
}
