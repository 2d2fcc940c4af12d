import { byId, element, showError } from "./dom.js";
import { reviewDraft } from "./editor.js";
import * as server from "./server.js";

const formatNames = { xml: "JUnit", txt: "Text" };
const models = new Map();
const packs = new Map();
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

function showModels() {
  byId("model-list").replaceChildren(...[...models.values()].map(file => element("li", {},
    element("span", { className: "name" }, file.name),
    element("span", { className: "quiet" }, size(file.size)),
    element("button", {
      className: "link", ariaLabel: `Remove ${file.name}`, onclick: () => { models.delete(file.name); showModels(); },
    }, "Remove"))));
}

async function loadPacks(request) {
  try {
    const loaded = await request;
    for (const pack of loaded) {
      packs.set(pack.id, pack);
      byId("pack").append(new Option(`${pack.name} ${pack.version}${pack.id === pack.name ? "" : " (uploaded)"}`, pack.id));
    }
    byId("pack").value = (loaded.find(pack => pack.id === "Residential") ?? loaded[0]).id;
    showError("");
    showPack();
  } catch (failure) {
    showError(failure.message);
  }
}

function showPack() {
  const pack = packs.get(byId("pack").value);
  byId("pack-title").textContent = pack.title;
  byId("rules").replaceChildren(...pack.rules.map(rule => element("label", { className: "rule" },
    element("input", { type: "checkbox", checked: true, value: rule.id }),
    element("span", {}, element("b", {}, rule.id), element("span", { className: "quiet" }, rule.sentence)))));
  countRules();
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
  if (models.size === 0) return showError("Add a model first.");
  setRunning(new AbortController());
  showError("");
  showProgress({ rulesDone: 0 });
  showReport(null);
  try {
    const files = [...models.values()];
    showReport(await server.check({ pack: byId("pack").value, ...fields }, files, running.signal, showProgress));
    byId("status").textContent = `Checked ${files.map(file => file.name).join(", ")}`;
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
byId("run").onclick = () => run({ rules: chosenRules().join(" ") });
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

loadPacks(server.shippedPacks());
