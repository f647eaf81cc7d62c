// Stepping through a run, forward and back.

import {byId, element, hint, messages} from "./dom.js";
import {stageText} from "./languages.js";
import {Listing} from "./listing.js";
import {drawMemory} from "./memory.js";
import {describeTypes} from "./stages.js";

const keyOf = item => `${item.area} ${item.name}`;

export class Steps {
  constructor(source) {
    this.source = source;
    this.listing = new Listing(byId("step-code"));
    this.steps = [];
    byId("first").onclick = () => this.goTo(0);
    byId("back").onclick = () => this.goTo(this.at - 1);
    byId("forward").onclick = () => this.goTo(this.at + 1);
    byId("last").onclick = () => this.goTo(Infinity);
    byId("position").oninput = event => this.goTo(Number(event.target.value));
    byId("steps").onkeydown = event => {
      const move = {ArrowLeft: -1, ArrowRight: 1}[event.key];
      if (move && event.target.type !== "range") { event.preventDefault(); this.goTo(this.at + move); }
    };
    new ResizeObserver(() => this.goTo(this.at)).observe(byId("memory"));
  }

  show(answer, sourceIsCode) {
    Object.assign(this, {answer, sourceIsCode, steps: answer.steps ?? [], at: 0});
    this.listing.show(answer.code?.text ?? "", stageText, answer.code?.firstLine);
    byId("position").max = Math.max(this.steps.length - 1, 0);
    if (this.steps.length) return this.goTo(0);
    byId("memory").replaceChildren(hint("There is nothing to step through."), ...messages(answer.diagnostics, () => null));
    byId("step-number").textContent = byId("step-context").textContent = "";
  }

  goTo(wanted) {
    const {steps, answer} = this;
    if (!steps.length || byId("steps").hidden) return;
    const at = this.at = Math.max(0, Math.min(wanted, steps.length - 1)), items = new Map();
    for (const change of steps.slice(0, at + 1).flatMap(step => step.changes)) {
      if (change.gone) items.delete(keyOf(change));
      else items.set(keyOf(change), change);
    }
    byId("position").value = at;
    byId("step-number").textContent = `step ${at} of ${answer.more ? "the first " : ""}${steps.length - 1}`;

    // The picture is of the state before the next instruction, so that is the one to show with its types.
    const next = steps[at + 1], context = next?.context;
    this.listing.light("done", at ? [steps[at].line] : [], !next);
    this.listing.light("pointed", [next?.line], true);
    this.source.light("lit", [this.sourceIsCode ? next?.line : next?.source?.line], true);
    drawMemory(byId("memory"), {
      items: [...items.values()], changed: new Set(at ? steps[at].changes : []), partial: steps[at].partial ?? [], machine: answer.code.name, context,
    });
    const isEnd = !next && !answer.more, output = isEnd ? answer.output : steps.slice(0, at + 1).map(step => step.output ?? "").join("");
    byId("step-context").replaceChildren(
      ...context !== undefined ? describeTypes(next.instruction, context) : [],
      ...isEnd ? [hint("The run ends here."), ...messages(answer.diagnostics, () => null)] : [],
      ...!next && answer.more ? [hint("The run goes on, but no more steps were recorded. Try a smaller input.")] : [],
      ...output ? [element("span.hint", "Output"), element("code.types", output.slice(-400))] : []);
  }
}
