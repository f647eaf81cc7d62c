// The stages side by side, tied to the source.

import {byId, element, hint} from "./dom.js";
import {stageText} from "./languages.js";
import {Listing} from "./listing.js";

const titles = {
  syntax: "syntax tree", linear: "linear IR", lf: "LF", flat: "flat clauses", core: "Core-Safe", typed: "typed Core-Safe", lambda: "typed lambda",
  hbal: "HBAL", twam: "TWAM", swam: "SWAM", svm: "SVM", stal: "STAL", seck: "etySECK", x86: "x86-64",
};

export const describeTypes = (instruction, context) => [element("span.hint", "Types before ", element("code", instruction)), element("code.types", context || "nothing")];

const describeContext = (code, line) => describeTypes(code.text.split("\n")[line - code.firstLine]?.replace(/\/\/.*/, "").trim(), code.contexts[line]);

export class Stages {
  constructor(source) {
    this.source = source;
    this.choices = new Map();
  }

  // show takes the answer to a compilation. If the source is the code itself, its lines are the code's.
  show(answer, sourceIsCode) {
    Object.assign(this, {answer, sourceIsCode, listing: null});
    const {stages = [], code} = answer;
    const chosen = stage => this.choices.get(stage.name) ?? (stage.name === code.name || stage.name === "x86");
    byId("stage-choice").replaceChildren(...stages.map(stage => {
      const button = element("button.chip", titles[stage.name] ?? stage.name);
      Object.assign(button, {id: `stage-${stage.name}`, ariaPressed: chosen(stage)});
      button.onclick = () => {
        this.choices.set(stage.name, !chosen(stage));
        this.show(answer, sourceIsCode);
        byId(button.id).focus();
      };
      return button;
    }));
    const columns = stages.filter(chosen).map(stage => this.column(stage));
    byId("stage-columns").replaceChildren(...columns.length ? columns : [hint(stages.length ? "Choose a stage above." : "The stages appear once the program is accepted.")]);
    byId("stage-context").replaceChildren(hint("Point at a line of the program to see its instructions, or at an instruction to see the types there."));
  }

  column(stage) {
    const box = element("div"), listing = new Listing(box), {code} = this.answer, title = titles[stage.name] ?? stage.name;
    Object.assign(box, {tabIndex: 0, ariaLabel: title, id: `listing-${stage.name}`});
    if (stage.name === code.name) {
      listing.show(code.text, stageText, code.firstLine);
      listing.onPoint(Object.keys(code.contexts ?? {}).map(Number), line => this.pointAtCode(line));
      this.listing = listing;
    } else {
      listing.show(stage.text, stageText);
    }
    return element("div.column", element("h2", title), box);
  }

  pointAtCode(line) {
    const {code} = this.answer;
    if (code?.contexts?.[line] === undefined) return;
    byId("stage-context").replaceChildren(...describeContext(code, line));
    this.listing?.light("lit", []);
    this.source.light("lit", [this.sourceIsCode ? line : code.origins?.[line]], true);
  }

  pointAtSource(line) {
    if (this.sourceIsCode) {
      this.pointAtCode(line);
      this.listing?.light("pointed", [line], true);
      return;
    }
    const lines = Object.entries(this.answer?.code?.origins ?? {}).filter(([, origin]) => origin === line).map(([at]) => Number(at));
    this.source.light("lit", lines.length ? [line] : []);
    this.listing?.light("pointed", []);
    this.listing?.light("lit", lines, true);
    if (lines.length) byId("stage-context").replaceChildren(...describeContext(this.answer.code, lines[0]));
  }
}
