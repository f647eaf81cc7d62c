// The page's tabs, its divider, and its switches for a dark room and for a projector.

import {byId} from "./dom.js";

// remembered makes a button switch a class on the page, and keeps the choice if the browser allows.
export function remembered(name, byDefault) {
  const set = on => { document.documentElement.classList.toggle(name, on); byId(name).ariaPressed = on; };
  const stored = action => { try { return action(localStorage); } catch { return null; } };
  set((stored(s => s.getItem(name)) ?? String(byDefault)) === "true");
  byId(name).onclick = () => {
    set(byId(name).ariaPressed !== "true");
    stored(s => s.setItem(name, byId(name).ariaPressed));
  };
}

export function moveDivider() {
  const divider = byId("divider");
  const moveTo = x => {
    divider.ariaValueNow = Math.round(Math.max(15, Math.min(100 * x / innerWidth, 80)));
    divider.parentNode.style.setProperty("--divide", `${divider.ariaValueNow}%`);
  };
  divider.onpointerdown = event => { event.preventDefault(); divider.setPointerCapture(event.pointerId); };
  divider.onpointermove = event => { if (divider.hasPointerCapture(event.pointerId)) moveTo(event.clientX); };
  divider.onkeydown = event => {
    const move = {ArrowLeft: -1, ArrowRight: 1}[event.key];
    if (move) moveTo(divider.offsetLeft + move * innerWidth / 25);
  };
}

export class Tabs {
  constructor(onChange) {
    this.buttons = [...document.querySelectorAll("[role=tab]")];
    for (const button of this.buttons) {
      const choose = chosen => { this.select(chosen.getAttribute("aria-controls")); chosen.focus(); onChange(); };
      button.onclick = () => choose(button);
      button.onkeydown = event => {
        const shown = this.buttons.filter(b => !b.hidden), move = {ArrowLeft: -1, ArrowRight: 1}[event.key];
        if (move) choose(shown.at((shown.indexOf(button) + move) % shown.length));
      };
    }
    this.select("stages");
  }

  // select goes to the first tab if there is none of that name to be seen.
  select(name) {
    this.current = this.buttons.some(b => b.id === `tab-${name}` && !b.hidden) ? name : "stages";
    for (const button of this.buttons) {
      const selected = button.id === `tab-${this.current}`;
      Object.assign(button, {ariaSelected: selected, tabIndex: selected ? 0 : -1});
      byId(button.getAttribute("aria-controls")).hidden = !selected;
    }
  }
}
