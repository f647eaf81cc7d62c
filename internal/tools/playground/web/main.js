// The playground's state, and what is asked of the server when that changes.
//
// The program is compiled after each pause in typing. Once its certificate has been edited, that is what
// runs, until the program changes. While any request is out, the page is aria-busy.

import {moveDivider, remembered, Tabs} from "./chrome.js";
import {byId, element, hint, messages} from "./dom.js";
import {Editor} from "./editor.js";
import {languages, stageText} from "./languages.js";
import {fromFragment, toFragment} from "./link.js";
import {showPlot} from "./plot.js";
import {showProofs} from "./proof.js";
import {channel} from "./server.js";
import {Stages} from "./stages.js";
import {Steps} from "./steps.js";

const source = new Editor(byId("source"), "Program"), certificate = new Editor(byId("certificate-text"), "Certificate");
const stages = new Stages(source), steps = new Steps(source), tabs = new Tabs(() => busy(showView));
const [askCompile, askVerify, askRun, askView] = [channel(), channel(), channel(), channel()];
const fields = ["language", "target", "entry", "args", "query"];

let examples = [];
let compiled = {}, verified = {}; // the answers for the program, and for the certificate as it stands
let viewed; // the request whose answer the steps, the proof or the plot show
let pending = 0, pause;

const language = () => languages[byId("language").value];
const fileName = () => `program.${byId("language").value}`;
const isEdited = () => Boolean(compiled.certificate) && certificate.text !== compiled.certificate;
const isRejectedCode = () => verified.status === 1 && Boolean(isEdited() || language().machine);
const editorOf = file => file === fileName() ? source : file === "certificate" && tabs.current === "certificate" ? certificate : null;

async function busy(work) {
  document.body.ariaBusy = ++pending > 0;
  try { await work(); } finally { document.body.ariaBusy = --pending > 0; }
}

function afterPause(work) {
  const mine = pause = {};
  busy(async () => {
    await new Promise(resolve => setTimeout(resolve, 300));
    if (pause === mine) await work();
  });
}

const programRequest = action => ({
  action, name: fileName(), text: source.text, unoptimised: byId("unoptimised").checked, target: language().targets ? byId("target").value : "",
});

function runRequest(action, unchecked) {
  const value = id => byId(id).hidden ? "" : byId(id).value.trim();
  return {
    ...isEdited() ? {action, name: "certificate", text: certificate.text} : programRequest(action),
    unchecked, entry: value("entry"), query: unchecked ? "" : value("query"), args: value("args").split(";").filter(arg => arg.trim()),
  };
}

function mark(editor, file, diagnostics) {
  editor.mark(diagnostics.flatMap(d => [d, ...d.notes ?? []]).filter(d => d.file === file && d.line));
}

async function compile() {
  const answer = await askCompile(programRequest("compile"));
  if (!answer) return;
  askVerify(null);
  compiled = answer;
  mark(source, fileName(), answer.diagnostics);
  certificate.set(answer.certificate ?? "", stageText);
  stages.show(answer, Boolean(language().machine));
  byId("messages").replaceChildren(...messages(answer.diagnostics, editorOf), ...answer.signatures?.map(line => element("pre.signature", line)) ?? []);
  await showVerdict(answer);
}

async function verify() {
  const answer = await askVerify({action: "compile", name: "certificate", text: certificate.text});
  if (!answer) return;
  mark(certificate, "certificate", answer.diagnostics);
  await showVerdict(answer);
}

async function showVerdict(answer) {
  const {report} = verified = answer;
  const part = (title, lines) => lines?.length ? [element("h2", title), element("ul", lines.map(line => element("li", line)))] : [];
  byId("report").replaceChildren(...report
    ? [part("Guaranteed", report.guaranteed), part("Assumed", report.assumed), part("Not guaranteed", report.not_guaranteed), part("Bounds", report.bounds), part("Bounds in bytes", report.bytes), part("Bounds on time", report.time)].flat()
    : messages(answer.diagnostics, editorOf));
  byId("verdict").textContent = (report ? `✓ verified ${report.machine}` : "✗ rejected") + (isEdited() ? " (edited)" : "");
  byId("verdict").className = report ? "accepted" : "rejected";
  byId("restore").disabled = !isEdited();
  byId("run-unchecked").hidden = !isRejectedCode();
  await showView();
}

async function run(unchecked) {
  byId("result").replaceChildren(hint("Running…"));
  byId("console").scrollTop = 0;
  const answer = await askRun(runRequest("run", unchecked));
  if (!answer) return;
  const ran = answer.stats && `${unchecked ? "Ran unchecked" : "Verified, then ran"} on the ${answer.stats.engine} engine.`;
  byId("result").replaceChildren(...[
    answer.output && element("pre.output", answer.output), ...messages(answer.diagnostics, editorOf), ran && hint(ran),
  ].filter(Boolean));
  if (answer.status > 2 && !isEdited()) mark(source, fileName(), answer.diagnostics);
  if (answer.status > 2 && isEdited()) mark(certificate, "certificate", answer.diagnostics);
}

// showView asks only for what can be seen. Rejected machine code is stepped through unchecked.
async function showView() {
  const action = {steps: "trace", plot: "trace", proof: "prove"}[tabs.current];
  if (!action) return;
  const request = runRequest(action, action === "trace" && isRejectedCode());
  if (viewed === JSON.stringify(request)) return steps.goTo(steps.at); // which draws only once it can be seen
  const answer = await askView(request);
  if (!answer) return;
  viewed = JSON.stringify(request);
  if (action === "prove") return showProofs(answer);
  steps.show(answer, Boolean(language().machine));
  showPlot(answer);
}

// changed is for the program, and discards what came of the old one.
function changed() {
  askRun(null);
  compiled = {};
  byId("result").replaceChildren();
}

async function open(state) {
  const known = Object.hasOwn(languages, state.language);
  for (const id of fields) byId(id).value = state[id] ?? "";
  if (!known) byId("language").value = "lfpl";
  byId("target").value ||= "stal";
  byId("unoptimised").checked = state.unoptimised === "true";
  byId("example").value = state.example ?? "";
  const {targets, machine, entry, query, bounds} = language();
  const shown = {
    "target-field": targets, "level-field": !machine, entry, args: entry, query, "tab-proof": query, "tab-plot": bounds,
    "certificate-bar": !machine, "certificate-text": !machine,
  };
  for (const [id, is] of Object.entries(shown)) byId(id).hidden = !is;
  tabs.select(state.tab ?? tabs.current);
  source.set(state.text ?? "", language());
  source.box.scrollTo(0, 0);
  changed();
  await compile();
  if (state.certificate) {
    certificate.set(state.certificate, stageText);
    await verify();
  }
}

const exampleState = ({name, text}) => ({
  example: name, text, language: name.split(".").at(-1), target: /^core_.*\.ml$/.test(name) ? "seck" : "stal",
});

async function openLink() {
  const state = location.hash.length > 1 && await fromFragment(location.hash);
  await open(state || exampleState(examples.find(e => e.name === "insertion_sort.lfpl") ?? examples[0]));
  if (state === null) byId("result").replaceChildren(...messages([{severity: "warning", message: "This link is damaged or cut short, so here is an example instead."}]));
}

async function share() {
  const state = {...Object.fromEntries(fields.map(id => [id, byId(id).value])), text: source.text, unoptimised: String(byId("unoptimised").checked), tab: tabs.current};
  history.replaceState(null, "", await toFragment(isEdited() ? {...state, certificate: certificate.text} : state));
  const copied = await navigator.clipboard?.writeText(location.href).then(() => true, () => false);
  byId("share").textContent = copied ? "Copied" : "The link is in the address bar";
  setTimeout(() => { byId("share").textContent = "Copy link"; }, 3000);
}

// changeLanguage keeps what a person has written, and otherwise starts them off.
function changeLanguage() {
  const isOwn = source.text.trim() && ![...examples.map(e => e.text), ...Object.values(languages).map(l => l.start)].includes(source.text);
  const start = language().start ?? examples.find(e => e.name.endsWith(`.${byId("language").value}`)).text;
  return open({language: byId("language").value, text: isOwn ? source.text : start});
}

function listen() {
  source.onChange = () => { byId("example").value = ""; changed(); afterPause(compile); };
  source.onLine = line => { if (tabs.current === "stages") stages.pointAtSource(line); };
  certificate.onChange = () => afterPause(verify);
  byId("restore").onclick = () => { certificate.set(compiled.certificate, stageText); busy(verify); };
  byId("example").onchange = () => busy(() => open(exampleState(examples.find(e => e.name === byId("example").value))));
  byId("language").onchange = () => busy(changeLanguage);
  byId("target").onchange = byId("unoptimised").onchange = () => { changed(); busy(compile); };
  byId("start").onsubmit = event => { event.preventDefault(); busy(() => Promise.all([run(false), showView()])); };
  byId("start").onchange = () => busy(showView);
  byId("run-unchecked").onclick = () => busy(() => run(true));
  byId("share").onclick = () => busy(share);
  document.onkeydown = event => { if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) byId("start").requestSubmit(); };
  window.onhashchange = () => busy(openLink);
}

remembered("dark", matchMedia("(prefers-color-scheme: dark)").matches);
remembered("large", false);
moveDivider();
busy(async () => {
  examples = await (await fetch("api/examples")).json();
  byId("example").append(Object.assign(new Option("your own", ""), {disabled: true}));
  for (const [extension, {name}] of Object.entries(languages)) {
    byId("language").append(new Option(name, extension));
    const own = examples.filter(e => e.name.endsWith(`.${extension}`)).map(e => new Option(e.name, e.name));
    byId("example").append(Object.assign(element("optgroup", own), {label: name}));
  }
  listen();
  await openLink();
});
