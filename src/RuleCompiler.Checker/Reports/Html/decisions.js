// Decisions that are made in the page. They last only once the file that holds them is saved.
const newDecisions = [];
const canBeAccepted = finding => finding.standing?.name !== 'accepted' && ['fail', 'unknown'].includes(finding.verdict)
  && (!finding.element || Boolean(finding.element.globalId));

// A JSON string is a YAML string, once the characters that YAML takes for line ends or controls are escaped.
const quoted = text => JSON.stringify(text)
  .replace(/[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g, c => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);

function entryOf({ rule, element, verdict, values, partners }, { reason, by, until }) {
  const pairs = Object.entries(values ?? {}).map(([name, value]) => `${quoted(name)}: ${quoted(value)}`);
  const others = partners.map(partner => partner.globalId).filter(Boolean).map(quoted);
  const lines = [
    `- rule: ${quoted(rule.fullId)}`,
    element && `element: ${quoted(element.globalId)}`,
    element && `name: ${quoted(element.name)}`,
    `verdict: ${verdict}`,
    pairs.length > 0 && `values: { ${pairs.join(', ')} }`,
    others.length > 0 && `with: [${others.join(', ')}]`,
    `reason: ${quoted(reason)}`,
    by && `by: ${quoted(by)}`,
    until && `until: ${until}`,
  ];
  return `${lines.filter(Boolean).join('\n  ')}\n`;
}

function decisionsFile() {
  const old = (report.decisions?.text ?? '').trimEnd();
  const entries = newDecisions.flatMap(decision => decision.findings.map(finding => entryOf(finding, decision)));

  // Entries can follow a plain list or mere comments. After anything else they need a document of their own.
  const firstLine = old.split('\n').find(line => !/^\s*(#|$)/.test(line));
  const separator = firstLine === undefined || firstLine.startsWith('- ') ? '' : '---\n';
  return `${old}${old && '\n'}${separator}${entries.join('')}`;
}

function askToAccept(findings) {
  const dialog = byId('accept'), [first] = findings;
  const what = findings.length === 1 ? first.element?.name ?? 'the model' : count(findings.length, 'finding');
  byId('accept-title').textContent = `Accept ${what} under ${[...new Set(findings.map(finding => finding.rule.id))].join(', ')}`;
  byId('accept-reason').value = dialog.returnValue = '';

  // A form cannot be submitted in a sandboxed frame, so its buttons close the dialog themselves.
  dialog.onclick = event => {
    const reason = byId('accept-reason').value.trim();
    if (!event.target.matches('button')) return;
    event.preventDefault();
    if (event.target.value && !reason) return byId('accept-reason').focus();
    dialog.close();
    if (event.target.value) accept(findings, { reason, by: byId('accept-by').value.trim(), until: byId('accept-until').value });
  };
  dialog.showModal();
}

function accept(findings, terms) {
  newDecisions.push({ ...terms, findings, earlier: findings.map(finding => finding.standing) });
  for (const finding of findings) finding.standing = { name: 'accepted', decision: terms.reason };
  showUnsaved(true);
}

function undoDecision() {
  const { findings, earlier } = newDecisions.pop();
  findings.forEach((finding, i) => { finding.standing = earlier[i]; });
  showUnsaved(true);
}

function saveDecisions() {
  const address = URL.createObjectURL(new Blob([decisionsFile()], { type: 'text/yaml' }));
  html('a', { href: address, download: report.decisions?.name ?? 'decisions.yaml' }).click();
  showUnsaved(false);
}

function showUnsaved(isUnsaved) {
  const accepted = count(newDecisions.reduce((sum, decision) => sum + decision.findings.length, 0), 'finding');
  const where = report.decisions ? `in place of ${report.decisions.name}` : 'beside the models, and name it with --decisions';
  byId('unsaved').hidden = newDecisions.length === 0;
  byId('unsaved-count').textContent = `You have accepted ${accepted}, which the counts above do not show. `
    + `${isUnsaved ? 'Save the file, and put it' : 'Put the saved file'} ${where}.`;
  byId('save-decisions').textContent = `Save ${report.decisions?.name ?? 'decisions.yaml'}`;
  onbeforeunload = isUnsaved && newDecisions.length > 0 ? event => event.preventDefault() : null;
  if (isUnsaved) showLists();
}
