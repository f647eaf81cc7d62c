// The picture of a machine's state: boxes that the browser lays out, and arrows drawn over them.

import {drawing, element, hint} from "./dom.js";

const titles = {registers: "Registers", stack: "Stack", environment: "Environment", choices: "Choice points", trail: "Trail", effects: "Effects so far"};
const piles = ["stack", "environment", "choices", "trail"];
const mostCells = 150, mostInPile = 40;
// Further down a pile, a pointer shows its arrow only when it is pointed at.
const mostWithArrows = 7;

const byName = (a, b) => a.name.localeCompare(b.name, "en", {numeric: true});

// split cuts a text at each separator that is outside all brackets.
function split(text, separator) {
  const parts = [""];
  for (let i = 0, depth = 0; i < text.length; i++) {
    if (depth === 0 && text.startsWith(separator, i)) { parts.push(""); i += separator.length - 1; continue; }
    depth += "([{<".includes(text[i]) ? 1 : ")]}>".includes(text[i]) && text[i - 1] !== "-" ? -1 : 0;
    parts[parts.length - 1] += text[i];
  }
  return parts;
}

// typesIn takes from the verifier's context the types of the registers, and of each pile from its top.
function typesIn(machine, context = "") {
  const named = Object.fromEntries(split(context.replace(/^\{(.*)\}$/, "$1"), machine === "seck" ? "; " : ", ").map(part => [part.split(": ", 1)[0], part.slice(part.indexOf(": ") + 2)]));
  const listed = (text = "[]", separator) => split(text.slice(1, -1), separator).filter(t => t !== "...");
  switch (machine) {
  case "stal": return {registers: named, stack: split(named.sp ?? "", " :: ").slice(0, -1)};
  case "svm": return {stack: named};
  case "seck": return {stack: listed(named.stack, " . "), environment: listed(named.environment, " . ")};
  default: return {registers: named};
  }
}

export function drawMemory(box, {items, changed, partial, machine, context}) {
  const pointers = [], cells = new Map(), types = typesIn(machine, context);
  const inArea = area => items.filter(item => item.area === area).sort(byName);
  const more = (area, shown, all) => (shown < all || partial.includes(area)) && hint("and more that is not drawn");
  const words = item => (item.words ?? []).map(word => {
    const made = element("span.word", word.text);
    if (word.to) { made.classList.add("pointer"); pointers.push([made, word.to]); }
    return made;
  });
  const flagged = (made, item) => { made.classList.toggle("changed", changed.has(item)); return made; };

  const tables = Object.keys(titles).map(area => {
    const isPile = piles.includes(area), all = isPile ? inArea(area).reverse() : inArea(area), shown = all.slice(0, mostInPile);
    const rows = shown.map((item, i) => {
      const type = element("span.type", types[area]?.[isPile ? i : item.name] ?? "");
      type.title = type.textContent;
      const isCountedFromTop = area === "stack" || area === "environment"; // as the instructions count
      return flagged(element(isPile && i >= mostWithArrows ? "div.slot.deep" : "div.slot", type, element("span.name", isCountedFromTop ? String(i) : item.name), element("span.words", item.label && element("span.label", item.label), words(item))), item);
    });
    return rows.length > 0 && element(`div.area.${area}`, element("h2", titles[area]), element("div.slots", rows), more(area, shown.length, all.length));
  });

  // Where cells are built from their tails, the newest come first, so that a list reads from left to right.
  const heap = ["hbal", "twam"].includes(machine) ? inArea("heap") : inArea("heap").reverse(), drawn = heap.slice(0, mostCells), regions = inArea("regions");
  const cellsIn = list => element("div.cells", list.map(item => {
    const isFree = item.label === "diamond";
    const made = element(isFree ? "div.cell.diamond" : "div.cell", element("span.name", item.name),
      element("span.words", item.label && element("span.label", isFree ? "◇ free" : item.label), words(item)));
    cells.set(item.name, made.lastChild);
    return flagged(made, item);
  }));
  const boxes = regions.slice(0, mostInPile).map(region => {
    const inside = drawn.filter(item => item.region === region.name);
    return flagged(element(inside.length ? "div.region" : "div.region.empty", element("h3", `region ${region.name}`), inside.length && cellsIn(inside)), region);
  });
  const loose = drawn.filter(item => !cells.has(item.name));
  const sheet = element("div.picture", element("div.roots", tables), element("div.area.heap",
    element("h2", "Heap"), boxes, loose.length && cellsIn(loose), !heap.length && hint("empty"), more("heap", drawn.length, heap.length)));
  box.replaceChildren(sheet);
  sheet.append(arrows(sheet, pointers.filter(([, to]) => cells.has(to)).map(([from, to]) => [from, cells.get(to)])));
}

// arrows go from the right of a word to the nearer side of a cell.
function arrows(sheet, pairs) {
  const origin = sheet.getBoundingClientRect();
  const place = made => {
    const r = made.getBoundingClientRect();
    return {left: r.left - origin.left, right: r.right - origin.left, top: r.top - origin.top, bottom: r.bottom - origin.top};
  };
  const head = drawing("marker", {id: "head", viewBox: "0 0 8 8", refX: 7, refY: 4, markerWidth: 6, markerHeight: 6, orient: "auto"}, drawing("path", {d: "M0 0 8 4 0 8Z"}));
  return drawing("svg", {class: "arrows", "aria-hidden": true}, head, pairs.map(([word, cell]) => {
    const from = place(word), to = place(cell), y = (from.top + from.bottom) / 2, middle = (to.top + to.bottom) / 2;
    let d;
    if (word.closest(".roots") || to.left > from.right && to.left - from.right < 60 && Math.abs(middle - y) < 4 && !word.nextSibling) {
      const bend = Math.max(8, (to.left - from.right) / 2);
      d = `M${from.right} ${y} C${from.right + bend} ${y} ${to.left - bend} ${middle} ${to.left} ${middle}`;
    } else {
      const x = (from.left + from.right) / 2, end = (to.left + to.right) / 2, isAbove = middle < y - 4, isBelow = middle > y + 4;
      const [start, out] = isAbove ? [from.top, -24] : [from.bottom, 24], [stop, back] = isBelow ? [to.top, -24] : [to.bottom, 24];
      d = `M${x} ${start} C${x} ${start + out} ${end} ${stop + back} ${end} ${stop}`;
    }
    const arrow = drawing("path", {class: word.closest(".deep") ? "arrow deep" : word.closest(".roots") ? "arrow root" : "arrow", d, "marker-end": "url(#head)"});
    word.onmouseenter = word.onmouseleave = event => arrow.classList.toggle("followed", event.type === "mouseenter");
    return arrow;
  }));
}
