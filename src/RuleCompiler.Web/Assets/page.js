import { byId, element, showError } from "./dom.js";
import { reviewDraft } from "./editor.js";
import * as server from "./server.js";

const formatNames = { xml: "JUnit", txt: "Text", md: "Markdown" };
const models = new Map();
const packs = new Map();
const otherPacks = new Set();
let projectModels = [];
let running = null;

const ruleBoxes = () => [...byId("rules").querySelectorAll("input")];
const chosenRules = () => ruleBoxes().filter(box => box.checked).map(box => box.value);
const size = bytes => bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
const isPack = file => /\.(spl|nupkg|snl|ids|ya?ml)$/i.test(file.name);

function addFiles(files) {
  files.filter(file => !isPack(file)).forEach(file => models.set(file.name, file));
  showModels();
  addPack(files.filter(isPack));
}

function addPack(files) {
  if (files.length > 0) loadPacks(server.uploadPack(files).then(pack => [pack]));
}

// The project's own models are checked until others are dropped on the page.
function showModels() {
  if (models.size === 0) {
    return byId("model-list").replaceChildren(...projectModels.map(name =>
      element("li", {}, element("span", { className: "name" }, name), element("span", { className: "quiet" }, "project"))));
  }
  byId("model-list").replaceChildren(...[...models.values()].map(file => element("li", {},
    element("span", { className: "name" }, file.name),
    element("span", { className: "quiet" }, size(file.size)),
    element("button", {
      className: "link", ariaLabel: `Remove ${file.name}`, onclick: () => { models.delete(file.name); showModels(); },
    }, "Remove"))));
}

function originOf(pack) {
  if (pack.id.startsWith("project-")) return " (project)";
  return pack.id === pack.name ? "" : " (uploaded)";
}

const titleOf = pack => `${pack.name} ${pack.version}${originOf(pack)}`;

async function loadPacks(request, choose = loaded => loaded[0].id) {
  try {
    const loaded = await request;
    const chosen = choose(loaded);
    for (const pack of loaded) {
      packs.set(pack.id, pack);
      byId("pack").append(new Option(titleOf(pack), pack.id));
    }
    showError("");
    if (chosen) {
      byId("pack").value = chosen;
      showPack();
    }
    showOtherPacks();
  } catch (failure) {
    showError(failure.message);
  }
}

async function start() {
  const project = await server.project().catch(() => ({ models: [], packs: [] }));
  projectModels = project.models;
  showModels();
  project.packs.forEach(pack => otherPacks.add(pack.id));
  if (project.packs.length > 0) await loadPacks(project.packs);
  await loadPacks(server.shippedPacks(), loaded =>
    packs.size === 0 && (loaded.find(pack => pack.id === "Residential") ?? loaded[0]).id);
}

const chosenOthers = () => [...otherPacks].filter(id => id !== byId("pack").value);

function showOtherPacks() {
  const toggle = ({ target }) => {
    otherPacks[target.checked ? "add" : "delete"](target.value);
    countOthers();
  };
  byId("other-packs").replaceChildren(...[...packs.values()].filter(pack => pack.id !== byId("pack").value).map(pack =>
    element("label", { className: "rule" },
      element("input", { type: "checkbox", checked: otherPacks.has(pack.id), value: pack.id, onchange: toggle }),
      titleOf(pack))));
  countOthers();
}

function countOthers() {
  const names = chosenOthers().map(id => packs.get(id).name);
  byId("also-count").textContent = names.length > 0 ? `Also run ${names.join(", ")}` : "Also run other packs";
}

function showPack() {
  const pack = packs.get(byId("pack").value);
  byId("pack-title").textContent = pack.title;
  byId("rules").replaceChildren(...pack.rules.map(rule => element("label", { className: "rule" },
    element("input", { type: "checkbox", checked: true, value: rule.id }),
    element("span", {}, element("b", {}, rule.id), element("span", { className: "quiet" }, rule.sentence)))));
  countRules();
  showOtherPacks();
  if (!byId("writer").hidden) reviewDraft();
}

function countRules() {
  const [chosen, all] = [chosenRules().length, ruleBoxes().length];
  Object.assign(byId("all-rules"), { checked: chosen === all, indeterminate: chosen > 0 && chosen < all });
  byId("rule-count").textContent = `${chosen} of ${all} chosen`;
}

function showEditor(shown) {
  byId("writer").hidden = !shown;
  byId("chooser").hidden = shown;
  byId("show-editor").ariaPressed = shown;
  byId("show-rules").ariaPressed = !shown;
  if (shown) reviewDraft();
}

async function run(fields) {
  if (models.size + projectModels.length === 0) return showError("Add a model first.");
  setRunning(new AbortController());
  showError("");
  showProgress({ rulesDone: 0 });
  showReport(null);
  try {
    const files = [...models.values()];
    showReport(await server.check({ pack: byId("pack").value, ...fields }, files, running.signal, showProgress));
    byId("status").textContent = `Checked ${(files.length > 0 ? files.map(file => file.name) : projectModels).join(", ")}`;
  } catch (failure) {
    byId("status").textContent = running.signal.aborted ? "Cancelled" : "Could not check";
    if (!running.signal.aborted) showError(failure.message);
  } finally {
    setRunning(null);
  }
}

function setRunning(controller) {
  running = controller;
  byId("run").disabled = byId("run-draft").disabled = Boolean(running);
  byId("progress").hidden = byId("cancel").hidden = !running;
}

function showProgress({ rulesDone, rules }) {
  byId("status").textContent =
    rulesDone === 0 ? "Reading the model" : rulesDone < rules ? `Checked ${rulesDone} of ${rules} rules` : "Writing the reports";
  if (rulesDone) byId("progress").value = rulesDone / rules;
  else byId("progress").removeAttribute("value");
}

function showReport(outcome) {
  byId("welcome").hidden = true;
  byId("report").hidden = !outcome;
  byId("downloads").replaceChildren();
  if (!outcome) return;
  byId("report").src = `${outcome.report}.html`;
  byId("downloads").append(
    element("span", { className: "quiet" }, "Download"),
    ...outcome.formats.map(extension => extension.slice(1)).map(format => element(
      "a", { href: `${outcome.report}.${format}`, download: `report.${format}` }, formatNames[format] ?? format.toUpperCase())));
}

// Emptying the input lets the same file be chosen again after it has been edited.
function takeFiles(input) {
  const files = [...input.files];
  input.value = "";
  return files;
}

byId("models").onchange = ({ target }) => addFiles(takeFiles(target));
byId("pack-files").onchange = ({ target }) => addPack(takeFiles(target));
byId("pack").onchange = showPack;
byId("rules").onchange = countRules;
byId("all-rules").onchange = ({ target }) => { ruleBoxes().forEach(box => box.checked = target.checked); countRules(); };
byId("show-rules").onclick = () => showEditor(false);
byId("show-editor").onclick = () => showEditor(true);
byId("run").onclick = () => run({ rules: chosenRules().join(" "), others: chosenOthers().join(" ") });
byId("run-draft").onclick = () => run({ draft: byId("draft").value });
byId("cancel").onclick = () => running?.abort();
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, event => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", type === "dragover");
    if (type === "drop") addFiles([...event.dataTransfer.files]);
  });
}

start();
