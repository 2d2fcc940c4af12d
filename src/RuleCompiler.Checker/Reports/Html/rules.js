// The list by rule, with those that passed or did not apply.
const rank = rule => Object.keys(WORDS).indexOf(kindOf(rule.verdict, rule));
const worstFirst = [...report.rules].sort((a, b) => rank(a) - rank(b));

function ruleSection(rule) {
  const kind = kindOf(rule.verdict, rule);
  const tally = ['failed', 'unknown', 'passed'].filter(key => rule[key]).map(key => `${number(rule[key])} ${key}`);
  rule.list = new PagedList(rule.matches, finding => findingRow(finding, false));
  return rule.section = html('section', { class: `rule ${kind}`, tabindex: -1 },
    html('div', { class: 'heading' }, html('h2', {}, badge(kind), ` ${rule.id}`, rule.text && ` · ${rule.text}`),
      html('p', { class: 'sentence' }, rule.sentence), ...rule.references.map(line => html('p', { class: 'sentence' }, line)),
      html('p', {}, rule.whole.standing && badge(rule.whole.standing.name), ' ', rule.reason),
      html('small', {}, tally.join(', '))),
    rule.list.nodes);
}

function itemRow(rules) {
  const total = key => html('td', {}, number(rules.reduce((sum, rule) => sum + rule[key], 0)).replace(/^0$/, '–'));
  const [worst] = rules;
  const jump = () => { worst.section.scrollIntoView(); worst.section.focus(); };
  return html('tr', {}, html('td', {}, jumpLink(worst.item, jump), ' ', worst.text),
    html('td', {}, badge(kindOf(worst.verdict, worst))), total('passed'), total('failed'), total('unknown'));
}

function listRules(filter) {
  for (const rule of worstFirst) rule.matches = rule.findings.filter(filter.takes);
  const shown = worstFirst.filter(rule => rule.matches.length > 0 || filter.takes(rule.whole));
  const items = new Map();
  for (const rule of shown) items.set(rule.item, [...items.get(rule.item) ?? [], rule]);
  byId('rules').replaceChildren(...shown.length > 0 ? shown.map(ruleSection) : ['Nothing matches the filters.']);
  byId('items').replaceChildren(...[...items.values()].map(itemRow));
  byId('summary').hidden = filter.isSet;
  return `${count(shown.reduce((sum, rule) => sum + rule.matches.length, 0), 'finding')}, ${count(shown.length, 'rule')}`;
}
