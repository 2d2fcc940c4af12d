// Joins the page's data up, and lists findings. Only a page of each list is in the document, which keeps it quick.
const FIRST_PAGE = 10, NEXT_PAGE = 200, PRINTED = 500;
const WORDS = {
  error: 'Not run', fail: 'Failed', warning: 'Warning', unknown: 'Unknown', pass: 'Passed', 'not-applicable': 'Not applicable',
  new: 'New', fixed: 'Fixed', accepted: 'Accepted', known: 'Known', allowed: 'Allowed', partner: 'Related',
  settled: 'Settled', selected: 'Chosen',
};
const badge = kind => html('span', { class: `badge ${kind}` }, WORDS[kind]);
const kindOf = (verdict, rule) => verdict === 'fail' && rule.isWarning ? 'warning' : verdict;
const findingOfRow = new WeakMap();

function link() {
  report.elements.forEach((element, index) => Object.assign(element, { index, storey: report.storeys[element.storey] }));
  for (const { strokes } of report.evidence) for (const stroke of strokes) stroke.storey = report.storeys[stroke.storey];
  for (const rule of report.rules) {
    // A verdict on the model as a whole is listed and accepted as a finding without an element.
    rule.whole = { rule, verdict: rule.verdict, reason: rule.reason, standing: rule.standing, partners: [] };
    for (const finding of rule.findings) {
      finding.rule = rule;
      finding.element = report.elements[finding.element];
      finding.reason = report.reasons[finding.reason];
      finding.evidence = report.evidence[finding.evidence];
      finding.partners = (finding.partners ?? []).map(index => report.elements[index]);
    }
  }
  for (const issue of report.issues) {
    issue.findings = [];
    for (let i = 0; i < issue.cases.length; i += 2) {
      const rule = report.rules[issue.cases[i]];
      issue.findings.push(Object.assign(rule.findings[issue.cases[i + 1]] ?? rule.whole, { issue }));
    }
  }
}

function findingRow(finding, showsRule) {
  const { element, verdict, standing } = finding;
  const details = [showsRule && finding.rule.id, element?.identity, element?.globalId, finding.countsAs].filter(Boolean);
  const row = html('li', verdict === 'fixed' ? { class: 'gone' } : { class: 'finding', tabindex: 0 },
    html('span', { class: 'where' }, element?.storey?.name),
    badge(standing?.name ?? kindOf(verdict, finding.rule)), ' ', finding.isNew && !standing && badge('new'), ' ',
    html('b', {}, element?.name ?? 'The model'), html('p', {}, finding.reason),
    standing?.decision && html('p', { class: 'decision' }, standing.decision), html('small', {}, details.join(' · ')));
  findingOfRow.set(row, finding);
  return finding.row = row;
}

/** A list that shows its items a page at a time. */
class PagedList {
  #items;
  #draw;
  #list;
  #rest = html('div', {});

  constructor(items, draw, firstPage = FIRST_PAGE, list = html('ul', { class: 'findings' })) {
    this.#items = [...items];
    this.#draw = draw;
    this.#list = list;
    this.nodes = [list, this.#rest];
    this.listUpTo(firstPage);
  }

  listUpTo(end) {
    fill(this.#list, {}, this.#items.slice(this.#list.children.length, end).map(item => this.#draw(item)));
    const left = this.#items.length - this.#list.children.length;
    this.#rest.replaceChildren(...left === 0 ? [] : [
      button(`Show more (${number(left)} left)`, () => this.#showMore(), { class: 'more' }),
      html('p', { class: 'omitted' }, `… and ${number(left)} more, which the report's file lists.`)]);
  }

  // An item far down is brought up to the end of what is listed, instead of listing all before it.
  reveal(item) {
    const index = this.#items.indexOf(item), listed = this.#list.children.length;
    if (index >= listed) {
      this.#items.splice(listed, 0, ...this.#items.splice(index, 1));
      this.listUpTo(listed + 1);
    }
  }

  #showMore() {
    const next = this.#list.children.length;
    this.listUpTo(next + NEXT_PAGE);
    this.#list.children[next].focus();
  }
}
