// The memory that a run uses, step by step, and the steps that it takes, against their certified bounds.

import {byId, drawing, element, hint, messages} from "./dom.js";

const width = 720, height = 220, left = 52, right = 16, top = 20, bottom = 36;

// ticks returns a few round numbers from one number to another.
function ticks(low, high) {
  const rough = Math.max((high - low) / 5, 1), power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find(n => n * power >= rough), found = [];
  for (let n = Math.ceil(low / step) * step; n <= high; n += step) found.push(n);
  return found;
}

function chart(name, title, unit, {samples, stats}) {
  const values = samples.map(sample => sample[name]), bound = stats[`${name}_bound`], peak = Math.max(...values), steps = Math.max(stats.steps, 1);
  const low = Math.min(0, ...values), high = Math.max(peak, bound ?? 0, 1) * 1.08;
  const x = step => left + (width - left - right) * step / steps, y = n => top + (height - top - bottom) * (high - n) / (high - low);
  const outline = samples.map((sample, i) => `V${y(values[i])}H${x(samples[i + 1]?.step ?? steps)}`).join("");
  const summary = `${title}: at most ${peak} ${unit}; ` + (bound === undefined ? "no bound is certified" : `the certified bound is ${bound}`);
  return element(`figure.${name}`, element("figcaption", summary), drawing("svg", {viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": summary},
    ticks(low, high).flatMap(n => [
      drawing("path", {class: "grid", d: `M${left} ${y(n)}H${width - right}`}),
      drawing("text", {x: left - 8, y: y(n) + 4, "text-anchor": "end"}, String(n)),
    ]),
    ticks(0, steps).map(n => drawing("text", {x: x(n), y: height - bottom + 16, "text-anchor": "middle"}, String(n))),
    drawing("text", {x: (left + width - right) / 2, y: height - 2, "text-anchor": "middle"}, "steps"),
    drawing("path", {class: "used", d: `M${left} ${y(0)}${outline}V${y(0)}Z`}),
    bound !== undefined && [
      drawing("path", {class: "bound", d: `M${left} ${y(bound)}H${width - right}`}),
      drawing("text", {class: "bound", x: width - right, y: y(bound) - 6, "text-anchor": "end"}, `certified bound: ${bound}`),
    ]));
}

/**
 * timeline draws the steps taken as a bar, on a scale that reaches to their bound.
 * @param {{steps: number, steps_bound?: number}} stats
 */
function timeline({steps, steps_bound: bound}) {
  const tall = 72, base = tall - 24, high = Math.max(steps, bound ?? 0, 1) * 1.04;
  const x = (/** @type {number} */ step) => left + (width - left - right) * step / high;
  const summary = `Time: ${steps} steps; ` + (bound === undefined ? "no bound is certified" : `the certified bound is ${bound}`);
  return element("figure.time", element("figcaption", summary), drawing("svg", {viewBox: `0 0 ${width} ${tall}`, role: "img", "aria-label": summary},
    drawing("path", {class: "used", d: `M${left} ${top}H${x(steps)}V${base}H${left}Z`}),
    ticks(0, high).map(n => drawing("text", {x: x(n), y: base + 16, "text-anchor": "middle"}, String(n))),
    bound !== undefined && [
      drawing("path", {class: "bound", d: `M${x(bound)} ${top - 4}V${base}`}),
      drawing("text", {class: "bound", x: x(bound), y: top - 8, "text-anchor": "end"}, `certified bound: ${bound}`),
    ]));
}

export function showPlot(answer) {
  byId("plot").replaceChildren(
    ...answer.samples ? [chart("heap", "Heap", "cells", answer), chart("stack", "Stack", "words", answer), timeline(answer.stats)] : [hint("There is no run to plot.")],
    ...messages(answer.diagnostics, () => null));
}
