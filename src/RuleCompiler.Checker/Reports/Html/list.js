// Only a page of each rule's findings is in the document, which keeps it quick however many there are.
const FIRST_PAGE = 10, NEXT_PAGE = 200, PRINTED = 500;
const WORDS = {
  error: 'Not run', fail: 'Failed', warning: 'Warning', unknown: 'Unknown', pass: 'Passed', 'not-applicable': 'Not applicable',
  new: 'New', fixed: 'Fixed',
};
const badge = kind => html('span', { class: `badge ${kind}` }, WORDS[kind]);
const kindOf = rule => rule.verdict === 'fail' && rule.isWarning ? 'warning' : rule.verdict;
const rank = rule => Object.keys(WORDS).indexOf(kindOf(rule));
const worstFirst = [...report.rules].sort((a, b) => rank(a) - rank(b));
const filters = { verdict: byId('filter-verdict'), storey: byId('filter-storey'), text: byId('filter-text') };
const plan = new Plan(element => reveal(findingsOf(element)[0]));
const findingsOf = element => worstFirst.flatMap(rule => rule.matches.filter(finding => finding.element === element));
const findingOfRow = new WeakMap();

function link() {
  for (const element of report.elements) element.storey = report.storeys[element.storey];
  for (const stroke of report.evidence.flat()) stroke.storey = report.storeys[stroke.storey];
  for (const rule of report.rules) {
    for (const finding of rule.findings) {
      finding.evidence = report.evidence[finding.evidence] ?? [];
      Object.assign(finding, { rule, element: report.elements[finding.element], reason: report.reasons[finding.reason] });
    }
  }
}

function findingRow(finding) {
  const { element, verdict } = finding;
  const row = html('li', verdict === 'fixed' ? { class: 'gone' } : { class: 'finding', tabindex: 0 },
    html('span', { class: 'where' }, element.storey?.name),
    badge(verdict), ' ', finding.isNew && badge('new'), ' ', html('b', {}, element.name),
    html('p', {}, finding.reason), html('small', {}, [element.identity, finding.countsAs].filter(Boolean).join(' · ')));
  findingOfRow.set(row, finding);
  return finding.row = row;
}

function listUpTo(rule, end) {
  const rows = rule.matches.slice(rule.list.children.length, end).map(findingRow);
  fill(rule.list, {}, rows);
  const left = rule.matches.length - rule.list.children.length;
  rule.rest.replaceChildren(...left === 0 ? [] : [
    html('button', { class: 'more', click: () => showMore(rule) }, `Show more (${number(left)} left)`),
    html('p', { class: 'omitted' }, `… and ${number(left)} more, which the report's file lists.`)]);
}

function showMore(rule) {
  const next = rule.list.children.length;
  listUpTo(rule, next + NEXT_PAGE);
  rule.list.children[next].focus();
}

function ruleSection(rule) {
  const tally = ['failed', 'unknown', 'passed'].filter(key => rule[key]).map(key => `${number(rule[key])} ${key}`);
  [rule.list, rule.rest] = [html('ul', { class: 'findings' }), html('div', {})];
  listUpTo(rule, FIRST_PAGE);
  return rule.section = html('section', { class: `rule ${kindOf(rule)}`, tabindex: -1 },
    html('div', { class: 'heading' }, html('h2', {}, badge(kindOf(rule)), ` ${rule.id}`, rule.text && ` · ${rule.text}`),
      html('p', { class: 'sentence' }, rule.sentence), ...rule.references.map(line => html('p', { class: 'sentence' }, line)),
      html('p', {}, rule.reason), html('small', {}, tally.join(', '))),
    rule.list, rule.rest);
}

function jumpLink(text, jump) {
  return html('a', { href: '#', click: event => { event.preventDefault(); jump(); } }, text);
}

function itemRow(rules) {
  const total = key => html('td', {}, number(rules.reduce((sum, rule) => sum + rule[key], 0)).replace(/^0$/, '–'));
  const [worst] = rules;
  const jump = () => { worst.section.scrollIntoView(); worst.section.focus(); };
  return html('tr', {}, html('td', {}, jumpLink(worst.item, jump), ' ', worst.text), html('td', {}, badge(kindOf(worst))),
    total('passed'), total('failed'), total('unknown'));
}

function applyFilters() {
  const verdict = filters.verdict.value, storey = report.storeys[filters.storey.selectedIndex - 1];
  const words = filters.text.value.toLowerCase().split(/\s+/).filter(Boolean);
  const shown = [], marks = new Map(), items = new Map();
  for (const rule of worstFirst) {
    const heading = [rule.id, rule.text, rule.sentence, rule.reason].join(' ').toLowerCase();
    const sought = words.filter(word => !heading.includes(word));
    const textOf = f => f.text ??= [f.element.name, f.element.identity, f.element.storey?.name, f.reason].join(' ').toLowerCase();
    rule.matches = rule.findings.filter(f => (!verdict || f.verdict === verdict || (verdict === 'new' && f.isNew))
      && (!storey || f.element.storey === storey) && sought.every(word => textOf(f).includes(word)));
    if (rule.matches.length === 0 && (storey || sought.length > 0 || (verdict && verdict !== rule.verdict))) continue;
    shown.push(rule);
    items.set(rule.item, [...items.get(rule.item) ?? [], rule]);
    for (const f of rule.matches) if (f.verdict !== 'fixed' && marks.get(f.element) !== 'fail') marks.set(f.element, f.verdict);
  }

  const findings = shown.reduce((sum, rule) => sum + rule.matches.length, 0);
  const isFiltered = Boolean(verdict || storey || words.length);
  byId('matches').textContent = `${isFiltered ? 'Filtered: ' : ''}${count(findings, 'finding')}, ${count(shown.length, 'rule')}`;
  byId('rules').replaceChildren(...shown.length > 0 ? shown.map(ruleSection) : ['Nothing matches the filters.']);
  byId('items').replaceChildren(...[...items.values()].map(itemRow));
  byId('summary').hidden = isFiltered;
  byId('chosen').replaceChildren();
  plan.mark(marks, storey);
}

// Says what the evidence shows, and leads to each plan that has some of it.
function evidenceKey(evidence) {
  if (evidence.length === 0) return '';
  const kinds = [...new Set(evidence.map(stroke => stroke.kind))].map(kind => html('span', { 'data-kind': kind }, kind));
  const links = [...new Set(evidence.map(stroke => stroke.storey))].map(storey => jumpLink(storey.name, () => plan.show(storey)));
  return html('p', { id: 'evidence-key' }, kinds, 'on', links);
}

function choose({ element, row, evidence }) {
  document.querySelector('.finding.selected')?.classList.remove('selected');
  row.classList.add('selected');
  plan.select(element, evidence);
  byId('chosen').replaceChildren(html('b', {}, element.name), element.outline ? '' : ' has no shape to show on a plan.',
    evidenceKey(evidence),
    ...findingsOf(element).map(finding =>
      html('p', {}, badge(finding.verdict), ' ', jumpLink(finding.rule.id, () => reveal(finding)), ' ', finding.reason)));
}

// A finding far down a long list is brought up to the end of what is listed, instead of listing all before it.
function reveal(finding) {
  const { matches, list } = finding.rule, index = matches.indexOf(finding), listed = list.children.length;
  if (index >= listed) {
    matches.splice(listed, 0, ...matches.splice(index, 1));
    listUpTo(finding.rule, listed + 1);
  }
  finding.row.scrollIntoView({ block: 'center' });
  finding.row.focus();
  choose(finding);
}

function onListEvent(event) {
  const row = event.target.closest('.finding');
  if (row && !row.classList.contains('selected')) choose(findingOfRow.get(row));
}

function onListKey(event) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || !event.target.matches('.finding')) return;
  const rows = [...document.querySelectorAll('.finding')];
  rows[rows.indexOf(event.target) + step]?.focus();
  event.preventDefault();
}

function tile(kind, value, words) {
  const filter = () => { filters.verdict.value = filters.verdict.value === kind ? '' : kind; applyFilters(); };
  return html('button', { class: kind, click: filter }, html('b', {}, number(value)), words);
}

function writeFrame() {
  const rulesWith = verdict => report.rules.filter(rule => rule.verdict === verdict).length;
  const findingsWith = test => report.rules.reduce((sum, rule) => sum + rule.findings.filter(test).length, 0);
  const extras = [...rulesWith('error') > 0 ? ['error'] : [], ...report.hasBaseline ? ['new', 'fixed'] : []];
  const about = pack => [pack.title, ...pack.documents].filter(Boolean).join('; ');
  const packs = report.packs.map(pack => `${pack.name} ${pack.version}${about(pack) && ` (${about(pack)})`}`);
  document.title = `Model check: ${report.models.join(', ')}`;
  const [first, ...linked] = report.models;
  byId('title').append(first ?? '', html('small', {}, linked.length > 0 && ` with ${linked.join(', ')}`));
  byId('subtitle').append(`${count(report.rules.length, 'rule')} from ${packs.join(', ')}`);
  fill(byId('tallies'), {}, [
    ['error', 'fail', 'unknown', 'pass', 'not-applicable'].filter(verdict => verdict !== 'error' || rulesWith(verdict) > 0)
      .map(kind => tile(kind, rulesWith(kind), `${rulesWith(kind) === 1 ? 'rule' : 'rules'} ${WORDS[kind].toLowerCase()}`)),
    report.hasBaseline && tile('new', findingsWith(finding => finding.isNew), 'new'),
    report.hasBaseline && tile('fixed', findingsWith(finding => finding.verdict === 'fixed'), 'fixed')]);
  Object.assign(byId('skipped-rooms'), { textContent: report.skippedRooms ?? '', hidden: !report.skippedRooms });
  filters.verdict.append(...extras.map(kind => html('option', { value: kind }, WORDS[kind])));
  filters.storey.append(...report.storeys.map(storey => html('option', {}, storey.name)));
  const notes = (title, lines) => lines.length === 0 ? [] : [html('h2', {}, title), ...lines.map(line => html('p', {}, line))];
  fill(byId('about'), {}, [
    notes('How to read this', ['Unknown means that the model lacks the data that would decide a rule. It is not a pass.']),
    notes('Project parameters', report.parameters ?? []),
    notes('Warnings about the models', report.warnings), notes('Models', report.models),
    notes('Rule packs', report.packs.map(pack => `${pack.name} ${pack.version}, hash ${pack.hash}`))]);
}

link();
writeFrame();
applyFilters();
fill(filters.verdict, { change: applyFilters }, []);
fill(filters.storey, { change: applyFilters }, []);
fill(filters.text, { input: applyFilters }, []);
fill(byId('rules'), { click: onListEvent, focusin: onListEvent, keydown: onListKey }, []);
addEventListener('beforeprint', () => {
  for (const rule of report.rules) if (rule.section?.isConnected) listUpTo(rule, PRINTED);
  byId('printed-plans').replaceChildren(...plan.figures());
});
