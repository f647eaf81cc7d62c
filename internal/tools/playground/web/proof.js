// The proof of each answer, drawn as a derivation: premises above a line, and the conclusion under it.

import {byId, element, hint, messages} from "./dom.js";

const mostGoals = 600;

// read takes what --proof prints: an answer at the margin, and under it goals that are indented by their depth.
function read(output) {
  const answers = [];
  let open = [];
  for (const line of output.split("\n").filter(Boolean).slice(0, mostGoals)) {
    const [, blanks, goal, reason] = line.match(/^((?:  )+)(\S.*?)  % (.*)$/) ?? [];
    const parent = blanks && open[blanks.length / 2 - 1];
    const node = parent ? {goal, reason, premises: []} : {goal: line, premises: []};
    (parent ? parent.premises : answers).push(node);
    open = [...parent ? open.slice(0, blanks.length / 2) : [], node];
  }
  return answers;
}

const derivation = node => element("div.rule",
  element("div.premises", node.premises.map(derivation)),
  element("span.reason", node.reason),
  element("div.conclusion", node.goal));

export function showProofs(answer) {
  const proved = read(answer.output).map(found => element("div.answer",
    element("h2", found.goal), found.premises.length && element("div.premises", found.premises.map(derivation))));
  byId("proof").replaceChildren(
    hint("Each answer has a proof from the program's clauses, which the LF checker has checked. Read upwards from the goal."),
    ...proved, ...messages(answer.diagnostics, () => null),
    ...answer.output.split("\n").length > mostGoals ? [hint(`Only the first ${mostGoals} lines are drawn.`)] : []);
}
