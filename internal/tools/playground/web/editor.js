// An editor is a text area with invisible text, over a listing of the same text.

import {element} from "./dom.js";
import {Listing} from "./listing.js";

export class Editor extends Listing {
  constructor(box, label) {
    super(box);
    this.area = element("textarea");
    Object.assign(this.area, {spellcheck: false, wrap: "off", ariaLabel: label, autocapitalize: "off"});
    box.append(element("div.sheet", this.rows, this.area));
    this.onChange = this.onLine = () => {};
    this.area.oninput = () => { this.mark([]); this.onChange(); };
    this.area.onscroll = () => this.area.scrollTo(0, 0);
    this.area.onkeydown = event => this.indent(event);
    this.area.onkeyup = this.area.onclick = () => this.onLine(this.text.slice(0, this.area.selectionStart).split("\n").length);
    this.area.onmousemove = event => {
      const first = this.line(1).getBoundingClientRect();
      this.onLine(1 + Math.floor((event.clientY - first.top) / first.height));
    };
  }

  get text() { return this.area.value; }

  set(text, language) {
    this.language = language;
    if (text !== this.text) this.area.value = text;
    this.mark([]);
  }

  // mark shows diagnostics at their places.
  mark(marks) { this.show(this.text, this.language, 1, marks); }

  remainder(lines) { return lines.join("\n") + "\n"; }

  goTo(line, column) {
    const lines = this.text.split("\n");
    const at = [...lines.slice(0, line - 1), [...lines[line - 1] ?? ""].slice(0, column - 1).join("")].join("\n").length;
    this.area.focus({preventScroll: true});
    this.area.setSelectionRange(at, at);
    this.light("pointed", [line], true);
  }

  // indent keeps a line's indentation on the next. Tab is left to move the focus.
  indent(event) {
    if (event.key !== "Enter" || event.ctrlKey || event.metaKey || event.isComposing) return;
    const blanks = this.text.slice(0, this.area.selectionStart).split("\n").at(-1).match(/^[ \t]*/)[0];
    if (blanks && document.execCommand("insertText", false, "\n" + blanks)) event.preventDefault();
  }
}
