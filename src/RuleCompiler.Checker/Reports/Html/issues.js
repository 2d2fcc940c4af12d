// The list by issue. One issue is open at a time, and the plan shows that one.
const FIRST_FINDINGS = 3, FIRST_ISSUES = 20, NAMED_RULES = 4;
const openFindings = issue => issue.findings.filter(finding => !finding.standing);
const standingOf = issue => openFindings(issue).length > 0 ? null : issue.findings[0].standing.name;

function rulesOf(issue) {
  const ids = [...new Set(issue.findings.map(finding => finding.rule.id))];
  const named = ids.slice(0, NAMED_RULES).join(', ') + (ids.length > NAMED_RULES ? ` and ${ids.length - NAMED_RULES} more` : '');
  return issue.kind === 'unknown'
    ? `Keeps ${count(ids.length, 'rule')} from a verdict: ${named}`
    : [named, report.packs[issue.findings[0].rule.pack].title].filter(Boolean).join(' · ');
}

function issueCard(issue, place) {
  const [worst] = issue.matches, standing = standingOf(issue);
  const settled = issue.findings.length - openFindings(issue).length;
  const example = worst.reason !== issue.title && [worst.reason, worst.element && ` — ${worst.element.name}`];
  issue.body = html('div', { class: 'body' });
  return issue.card = html('li', { class: `issue ${standing ?? issue.kind}` },
    html('button', { class: 'opener', 'aria-expanded': false, click: () => choose(issue.matches[0]) },
      html('h3', {}, place && html('span', { class: 'place' }, `${place}`), badge(standing ?? issue.kind), ' ',
        ['fail', 'warning'].includes(issue.kind) && html('span', { class: 'lead' }, 'Not met: '), issue.title),
      html('p', { class: 'extent' }, issue.extent, !standing && settled > 0 && `; ${number(settled)} settled`),
      html('p', { class: 'example' }, example), html('small', {}, rulesOf(issue))),
    issue.body);
}

function openIssue(issue) {
  for (const other of document.querySelectorAll('.issue.open')) {
    other.classList.remove('open');
    other.querySelector('.body').replaceChildren();
    other.querySelector('.opener').ariaExpanded = false;
  }
  issue.section.reveal(issue);
  const hasSeveralRules = issue.findings.some(finding => finding.rule !== issue.findings[0].rule);
  const acceptable = issue.matches.filter(canBeAccepted);
  issue.list = new PagedList(issue.matches, finding => findingRow(finding, hasSeveralRules), FIRST_FINDINGS);
  issue.card.classList.add('open');
  issue.card.querySelector('.opener').ariaExpanded = true;
  fill(issue.body, {}, [issue.list.nodes, acceptable.length > 0 && button(
    acceptable.length === 1 ? 'Accept…' : `Accept all ${number(acceptable.length)}…`, () => askToAccept(acceptable),
    { class: 'accept-all' })]);
}

function issueSection(title, note, issues, isNumbered) {
  const draw = issue => issueCard(issue, isNumbered && issues.indexOf(issue) + 1);
  const list = new PagedList(issues, draw, FIRST_ISSUES, html('ol', { class: 'issues' }));
  for (const issue of issues) issue.section = list;
  return issues.length > 0 && html('section', {}, html('h2', {}, title, ' ', html('small', {}, note)), list.nodes);
}

function staleSection() {
  const stale = report.decisions?.stale ?? [];
  return stale.length > 0 && html('section', { id: 'stale' }, html('h2', {}, 'Decisions that no longer hold'),
    new PagedList(stale, line => html('li', { class: 'gone' }, line)).nodes);
}

/** Lists the issues that a filter takes, and gives them in that order. */
function listIssues(filter) {
  for (const issue of report.issues) {
    const matches = issue.findings.filter(filter.takes);
    issue.matches = [...matches.filter(finding => !finding.standing), ...matches.filter(finding => finding.standing)];
  }
  const shown = report.issues.filter(issue => issue.matches.length > 0);
  const open = shown.filter(issue => !standingOf(issue)), faults = open.filter(issue => issue.kind !== 'unknown');
  const first = faults.filter(issue => issue.isFirst), more = faults.filter(issue => !issue.isFirst);
  const unknown = open.filter(issue => issue.kind === 'unknown'), settled = shown.filter(standingOf);
  const nothing = filter.isSet ? 'No issue matches the filters.' : 'No rule failed, and nothing is unknown.';
  byId('issues').replaceChildren(...[
    issueSection('Mend first', 'the worst at the top', first, true),
    !filter.isSet && staleSection(),
    issueSection('More to mend', count(more.length, 'issue'), more),
    issueSection('Could not be checked', 'these are no passes: the model lacks what would decide them', unknown),
    issueSection('Settled', 'accepted, known from the baseline, or allowed', settled),
    shown.length === 0 && nothing].filter(Boolean));
  return [...first, ...more, ...unknown, ...settled];
}
