// Numbered, coloured lines of text.

import {element, reveal} from "./dom.js";
import {tokens} from "./languages.js";

// Past this many, lines are not shown, or in an editor not coloured.
const mostLines = 6000;

// row marks the word at each of some columns, which count characters from 1.
function row(number, pieces, marks = []) {
  const text = element("span.text");
  let column = 1;
  for (const [kind, piece] of pieces) {
    const end = column + [...piece].length, mark = marks.find(m => column <= m.column && m.column < end);
    const classes = [kind, mark && `mark.${mark.severity}`].filter(Boolean);
    text.append(classes.length ? element(`span.${classes.join(".")}`, piece) : piece);
    column = end;
  }
  const made = element("div.line", text, ...marks.slice(0, 1).map(m => element(`span.remark.${m.severity}`, m.message)));
  made.dataset.number = number;
  made.classList.add(...marks.slice(0, 1).map(m => `has-${m.severity}`));
  return made;
}

export class Listing {
  constructor(box) {
    this.box = box;
    this.rows = element("div.rows");
    this.first = 1;
    box.classList.add("code");
    box.append(this.rows);
  }

  show(text, language, first = 1, marks = []) {
    const all = text.split("\n"), rest = all.slice(mostLines);
    this.first = first;
    this.rows.replaceChildren(...tokens(all.slice(0, mostLines).join("\n"), language)
      .map((pieces, i) => row(first + i, pieces, marks.filter(m => m.line === first + i))));
    if (rest.length) this.rows.append(element("div.rest", this.remainder(rest)));
  }

  remainder(lines) { return `and ${lines.length} more lines`; }

  line(number) { return this.rows.children[number - this.first]; }

  // light gives a class to just these lines, and may scroll to the first.
  light(name, numbers, scroll) {
    for (const old of this.rows.querySelectorAll(`.${name}`)) old.classList.remove(name);
    const rows = numbers.map(n => this.line(n)).filter(Boolean);
    for (const lit of rows) lit.classList.add(name);
    if (scroll && rows.length) reveal(this.box, rows[0]);
  }

  // onPoint reports the line under the mouse, or that which the arrow keys reach among some.
  onPoint(stops, report) {
    let current = 0;
    const point = (number, scroll) => { this.light("pointed", [current = number], scroll); report(number); };
    this.box.onmousemove = event => {
      const number = Number(event.target.closest(".line")?.dataset.number);
      if (number && number !== current) point(number, false);
    };
    this.box.onkeydown = event => {
      const next = {ArrowDown: stops.find(n => n > current), ArrowUp: stops.findLast(n => n < current)}[event.key];
      if (next) { event.preventDefault(); point(next, true); }
    };
  }
}
