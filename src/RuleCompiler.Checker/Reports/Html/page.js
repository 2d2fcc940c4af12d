// What is chosen and filtered, and the frame around the lists.
const filters = { verdict: byId('filter-verdict'), storey: byId('filter-storey'), text: byId('filter-text') };
const plan = new Plan(element => reveal(findingOn(element)), storey => space?.cutAbove(storey));
const isByRule = () => !byId('by-rule').hidden;
const shownView = () => byId('space').hidden ? plan : space;
let chosen, marks = new Map(), space, loadingSpace;

function currentFilter() {
  const verdict = filters.verdict.value, storey = report.storeys[filters.storey.selectedIndex - 1];
  const words = filters.text.value.toLowerCase().split(/\s+/).filter(Boolean);
  const textOf = ({ rule, element, reason }) =>
    [rule.id, rule.text, rule.sentence, element?.name, element?.identity, element?.globalId, element?.storey?.name, reason];
  const hasWords = finding => words.every(word => (finding.text ??= textOf(finding).join(' ').toLowerCase()).includes(word));
  const hasVerdict = finding => [finding.verdict, finding.isNew && 'new', finding.standing?.name].includes(verdict);
  return {
    isSet: Boolean(verdict || storey || words.length),
    takes: finding => (!verdict || hasVerdict(finding)) && (!storey || finding.element?.storey === storey) && hasWords(finding),
  };
}

function showLists() {
  const filter = currentFilter(), issues = listIssues(filter);
  const listed = isByRule() ? listRules(filter) : count(issues.length, 'issue');
  byId('matches').textContent = filter.isSet ? `Filtered: ${listed}` : listed;
  const stays = chosen && !chosen.standing && issues.includes(chosen.issue) && chosen.issue.matches.includes(chosen);
  const next = stays ? chosen : issues[0]?.matches[0];
  chosen = null;
  choose(next, { keepsWholePlan: true });
}

function showList(byRule) {
  byId('by-rule').hidden = !byRule;
  byId('issues').hidden = byRule;
  press(...byRule ? ['show-rules', 'show-issues'] : ['show-issues', 'show-rules']);
  showLists();
}

function marksOf(issue) {
  const findings = issue?.matches.filter(finding => finding.element) ?? [];
  const kindFor = finding => finding.standing ? 'settled' : kindOf(finding.verdict, finding.rule);
  return new Map([
    ...findings.flatMap(finding => finding.partners).map(partner => [partner, 'partner']),
    ...findings.reverse().map(finding => [finding.element, kindFor(finding)])]);
}

const findingOn = element => chosen.issue.matches.find(finding => finding.element === element)
  ?? chosen.issue.matches.find(finding => finding.partners.includes(element));

/** Shows a finding's issue on the plan, and the finding itself with its evidence. */
function choose(finding, { keepsWholePlan } = {}) {
  const isOtherIssue = !chosen || finding?.issue !== chosen.issue;
  chosen = finding;
  if (isOtherIssue) {
    if (finding && !isByRule()) openIssue(finding.issue);
    plan.mark(marks = marksOf(finding?.issue));
    const kinds = [...new Set(marks.values()), ...marks.size > 0 ? ['selected'] : []];
    byId('legend-marks').replaceChildren(...kinds.map(kind => html('span', { class: kind }, WORDS[kind])));
  }
  document.querySelector('.finding.selected')?.classList.remove('selected');
  finding?.row?.classList.add('selected');
  plan.select(finding?.element, finding?.evidence?.strokes ?? [], !keepsWholePlan);
  showInSpace();
  byId('chosen').replaceChildren(...finding ? describe(finding).filter(Boolean) : []);
}

function showInSpace() {
  space?.show(marks, chosen?.element, chosen?.evidence?.lines ?? []);
  space?.cutAbove(plan.storey);
}

function describe(finding) {
  const { element } = finding;
  const isOtherFailure = other => other.element === element && other !== finding && other.verdict === 'fail';
  const others = report.rules.flatMap(rule => rule.findings.filter(isOtherFailure));
  return [
    canBeAccepted(finding) && button('Accept…', () => askToAccept([finding]), { id: 'accept-chosen' }),
    html('b', {}, element?.name ?? 'The model as a whole'), element && !element.outline && ' has no shape to show.',
    html('p', {}, finding.reason), evidenceKey(finding.evidence?.strokes ?? []),
    others.length > 0 && html('p', { class: 'others' }, 'It also fails ', others.map(other =>
      html('span', {}, jumpLink(other.rule.id, () => reveal(other)), ' ')))];
}

// Says what the evidence shows, and leads to each plan that has some of it.
function evidenceKey(strokes) {
  const kinds = [...new Set(strokes.map(stroke => stroke.kind))].map(kind => html('span', { 'data-kind': kind }, kind));
  const links = [...new Set(strokes.map(stroke => stroke.storey))].map(storey => jumpLink(storey.name, () => plan.show(storey)));
  return strokes.length > 0 && html('p', { id: 'evidence-key' }, kinds, 'on', links);
}

function reveal(finding) {
  if (!finding.issue.matches.includes(finding)) {
    for (const filter of Object.values(filters)) filter.value = '';
    showLists();
  }
  choose(finding, { keepsWholePlan: true });
  (isByRule() ? finding.rule : finding.issue).list.reveal(finding);
  finding.row.classList.add('selected');
  finding.row.scrollIntoView({ block: 'center' });
  finding.row.focus();
}

function onListEvent(event) {
  const row = event.target.closest('.finding');
  if (row && (event.type === 'click' || !row.classList.contains('selected'))) choose(findingOfRow.get(row));
}

function onListKey(event) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || !event.target.matches('.finding')) return;
  const rows = [...byId(isByRule() ? 'rules' : 'issues').querySelectorAll('.finding')];
  rows[rows.indexOf(event.target) + step]?.focus();
  event.preventDefault();
}

async function showView(inSpace) {
  byId('space').hidden = byId('cut-option').hidden = !inSpace;
  byId('plan').toggleAttribute('hidden', inSpace);
  press(...inSpace ? ['show-space', 'show-plan'] : ['show-plan', 'show-space']);
  byId('plan-note').textContent = inSpace ? 'Drag to turn, with Shift to move. Scroll to zoom.' : PLAN_NOTE;
  if (inSpace && !space) {
    space = await (loadingSpace ??= new Space().load());
    showInSpace();
  }
}

// No issue has these verdicts.
const onVerdictChosen = () => showList(isByRule() || ['pass', 'not-applicable', 'fixed'].includes(filters.verdict.value));

function tile(kind, value, words) {
  const filter = () => {
    filters.verdict.value = filters.verdict.value === kind ? '' : kind;
    onVerdictChosen();
  };
  return html('button', { class: kind, click: filter }, html('b', {}, number(value)), words);
}

function writeHeader() {
  const rulesWith = verdict => report.rules.filter(rule => rule.verdict === verdict).length;
  const findingsWith = test => report.rules.reduce((sum, rule) => sum + rule.findings.filter(test).length, 0);
  const about = pack => [report.packs.length === 1 && pack.title, ...pack.documents].filter(Boolean).join('; ');
  const packs = report.packs.map(pack => `${pack.name} ${pack.version}${about(pack) && ` (${about(pack)})`}`);
  const verdicts = ['error', 'fail', 'unknown', 'pass', 'not-applicable'].filter(kind => kind !== 'error' || rulesWith(kind) > 0);
  const [first, ...linked] = report.models;
  document.title = `Model check: ${report.models.join(', ')}`;
  byId('title').append(first ?? '', html('small', {}, linked.length > 0 && ` with ${linked.join(', ')}`));
  byId('subtitle').append(`${count(report.rules.length, 'rule')} from ${packs.join(', ')}`);
  fill(byId('coverage'), {}, [html('b', {}, `${report.tally}. `), report.coverage && `${report.coverage}.`]);
  fill(byId('tallies'), {}, [
    verdicts.map(kind => tile(kind, rulesWith(kind), `${rulesWith(kind) === 1 ? 'rule' : 'rules'} ${WORDS[kind].toLowerCase()}`)),
    report.hasBaseline && tile('new', findingsWith(finding => finding.isNew), 'new'),
    report.hasBaseline && tile('fixed', findingsWith(finding => finding.verdict === 'fixed'), 'fixed')]);
  Object.assign(byId('skipped-rooms'), { textContent: report.skippedRooms ?? '', hidden: !report.skippedRooms });
  const extras = [...rulesWith('error') > 0 ? ['error'] : [], ...report.hasBaseline ? ['new', 'known', 'fixed'] : [], 'accepted'];
  filters.verdict.append(...extras.map(kind => html('option', { value: kind }, WORDS[kind])));
  filters.storey.append(...report.storeys.map(storey => html('option', {}, storey.name)));
}

function writeFooter() {
  const notes = (title, lines) => lines.length === 0 ? [] : [html('h2', {}, title), ...lines.map(line => html('p', {}, line))];
  fill(byId('about'), {}, [
    notes('How to read this', ['Unknown means that the model lacks the data that would decide a rule. It is not a pass.']),
    notes('Project parameters', report.parameters), notes('Warnings about the models', report.warnings),
    notes('Models', report.models),
    notes('Rule packs', report.packs.map(pack => `${pack.name} ${pack.version}, hash ${pack.hash}`))]);
}

function preparePrint() {
  const listed = report.issues.filter(issue => issue.matches.length > 0);
  for (const section of new Set(listed.map(issue => issue.section))) section.listUpTo(PRINTED);
  for (const rule of report.rules) if (rule.section?.isConnected) rule.list.listUpTo(PRINTED);
  const drawn = listed.filter(issue => issue.isFirst || issue === chosen?.issue);
  byId('printed-plans').replaceChildren(...drawn.flatMap(issue => plan.figures(issue.title, marksOf(issue))));
}

link();
writeHeader();
writeFooter();
showLists();
const actions = {
  'show-issues': () => showList(false), 'show-rules': () => showList(true),
  'show-plan': () => showView(false), 'show-space': () => showView(true),
  'zoom-in': () => shownView()?.zoom(1 / 1.5), 'zoom-out': () => shownView()?.zoom(1.5), 'zoom-fit': () => shownView()?.fit(),
  cut: () => space?.redraw(), 'save-decisions': saveDecisions, 'undo-decision': undoDecision,
};
for (const [id, click] of Object.entries(actions)) fill(byId(id), { click }, []);
fill(filters.verdict, { change: onVerdictChosen }, []);
fill(filters.storey, { change: showLists }, []);
fill(filters.text, { input: showLists }, []);
fill(byId('list'), { click: onListEvent, focusin: onListEvent, keydown: onListKey }, []);
addEventListener('beforeprint', preparePrint);
byId('view-tabs').hidden = !Space.isPossible();
