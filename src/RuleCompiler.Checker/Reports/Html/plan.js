// Draws a storey. Lengths are millimetres, and a box is [x, y, width, height].
const MOST_MARKS = 5000, LARGEST_LABEL = 600, LEAST_VIEW = 14000;
const PLAN_NOTE = 'Click a mark. Drag to move, scroll to zoom.';
const ZOOM_KEYS = { '+': 1 / 1.5, '=': 1 / 1.5, '-': 1.5 };

function fitted(storey) {
  const [x, y, width, height] = storey.box;
  const margin = Math.max(width, height, 3000) * 0.04;
  return [x - margin, y - margin, width + 2 * margin, height + 3.5 * margin];
}

function roomLabel({ lines, at: [x, y, width, height] }, largest) {
  const longest = Math.max(...lines.map(line => line.length), 3);
  const sizeIn = (along, across) => Math.min(largest, along / (0.74 * longest), across / (1.4 * lines.length));
  const isTurned = sizeIn(height, width) > 1.5 * sizeIn(width, height);
  const size = isTurned ? sizeIn(height, width) : sizeIn(width, height);
  return svg('text', { 'font-size': size, transform: `translate(${x} ${y}) rotate(${isTurned ? -90 : 0})` },
    lines.map((line, i) => svg('tspan', { x: 0, y: size * (1.2 * i - 0.6 * lines.length + 0.95) }, line)));
}

function scaleBar([x, y, width, height]) {
  const size = Math.max(width, height, 3000);
  const length = 10 ** Math.floor(Math.log10(size / 2));
  const base = y + height + size * 0.07;
  return [svg('path', { class: 'scale', d: `M${x} ${base - size / 120}V${base}h${length}v${-size / 120}` }),
    svg('text', { x: x + length / 2, y: base - size / 90, 'font-size': size / 55 }, `${length / 1000} m`)];
}

// Large elements go first, so that they never hide small ones.
function drawStorey(storey, marks, choose) {
  const area = ([element]) => element.box[2] * element.box[3];
  const shown = marks.slice(0, MOST_MARKS).sort((a, b) => area(b) - area(a));
  const layer = name => (storey.layers[name] ?? []).map(d => svg('path', { class: name, d }));
  const marked = isGround => shown.filter(([element]) => element.isGround === isGround).map(([element, verdict]) =>
    svg('path', { class: `mark ${verdict}${isGround ? ' room' : ''}`, d: element.outline, click: () => choose(element) },
      svg('title', {}, element.name)));
  const largest = Math.min(Math.max(storey.box[2], storey.box[3]) / 48, LARGEST_LABEL);
  return svg('g', {}, layer('slabs'), layer('rooms'), layer('stairs'), marked(true), layer('walls'), layer('doors'),
    layer('windows'), marked(false), storey.labels.map(label => roomLabel(label, largest)), scaleBar(storey.box));
}

// White edges set the lines off from what is under them. Spots go last, so that no line hides them.
function drawEvidence(strokes) {
  const isSpot = stroke => !stroke.path.includes('L');
  const paths = (some, name) => some.map(stroke => svg('path', { class: name, 'data-kind': stroke.kind, d: stroke.path }));
  const [lines, spots] = [strokes.filter(stroke => !isSpot(stroke)), strokes.filter(isSpot)];
  return svg('g', { class: 'evidence' },
    paths(lines, 'edge'), paths(lines, 'ink'), paths(spots, 'spot edge'), paths(spots, 'spot ink'));
}

class Plan {
  #node = byId('plan');
  #picker = byId('plan-storey');
  #overlay = svg('g', {});
  #evidenceLayer = svg('g', {});
  #evidence = [];
  #marks = new Map();
  #wasDragged = false;
  #choose;
  #onStorey;
  #selectedOn;
  #view;

  /** Calls choose with an element whose mark is clicked, and onStorey with each storey that it turns to. */
  constructor(choose, onStorey) {
    this.#choose = element => this.#wasDragged || choose(element);
    this.#onStorey = onStorey;
    this.storeys = report.storeys.filter(storey => storey.box);
    this.#picker.append(...this.storeys.map(() => html('option', {})));
    byId('side').classList.toggle('without-plans', this.storeys.length === 0);
    this.#picker.onchange = () => this.show(this.storeys[this.#picker.selectedIndex]);
    fill(this.#node, { wheel: e => this.#onWheel(e), pointermove: e => this.#onMove(e), keydown: e => this.#onKey(e) }, []);
    this.#node.onpointerdown = () => { this.#wasDragged = false; };
  }

  /** Marks elements, given as a map to their kinds, and turns to the storey that has the most. */
  mark(kinds) {
    this.#marks = this.#byStorey(kinds);
    const marksOn = storey => this.#marks.get(storey).length;
    this.storeys.forEach((storey, i) => { this.#picker[i].text = `${storey.name} (${number(marksOn(storey))} marked)`; });
    const [busiest] = [...this.storeys].sort((a, b) => marksOn(b) - marksOn(a) || b.labels.length - a.labels.length);
    this.select(null, []);
    if (busiest) this.show(busiest);
  }

  show(storey) {
    const marks = this.#marks.get(storey);
    if (storey !== this.storey) this.#look(fitted(storey));
    this.storey = storey;
    this.#picker.selectedIndex = this.storeys.indexOf(storey);
    this.#node.replaceChildren(drawStorey(storey, marks, this.#choose), this.#overlay, this.#evidenceLayer);
    this.#showEvidence();
    this.#overlay.style.display = this.#selectedOn === storey ? '' : 'none';
    byId('plan-note').textContent = marks.length > MOST_MARKS
      ? `The first ${number(MOST_MARKS)} are marked. Filter to see the others.` : PLAN_NOTE;
    this.#onStorey(storey);
  }

  /** Rings an element and draws its evidence. With closesIn, the view is that of their surroundings. */
  select(element, evidence, closesIn) {
    this.#evidence = evidence;
    this.#overlay.replaceChildren();
    this.#showEvidence();
    if (!element?.outline) {
      if (evidence.length > 0) this.show(evidence[0].storey);
      return;
    }
    this.#selectedOn = evidence.find(stroke => stroke.kind === 'clash')?.storey ?? element.storey;
    if (this.#selectedOn !== this.storey) this.show(this.#selectedOn);
    if (closesIn) this.#closeIn(element.box);
    const [x, y, width, height] = element.box, [cx, cy] = [x + width / 2, y + height / 2];
    const [left, top, across, down] = this.#view, r = Math.max(across, down) / 25;
    this.#overlay.style.display = '';
    this.#overlay.append(svg('path', { class: 'selected', d: element.outline }));
    if (Math.max(width, height) < 1.5 * r) this.#overlay.append(svg('circle', { class: 'halo', cx, cy, r }));
    const isInView = cx >= left && cx <= left + across && cy >= top && cy <= top + down;
    if (!isInView) this.#look([cx - across / 2, cy - down / 2, across, down]);
  }

  fit() {
    this.#look(fitted(this.storey));
  }

  zoom(factor, about) {
    const [x, y, width, height] = this.#view;
    const fixed = about ?? { x: x + width / 2, y: y + height / 2 };
    this.#look([fixed.x + (x - fixed.x) * factor, fixed.y + (y - fixed.y) * factor, width * factor, height * factor]);
  }

  /** For print: each plan that has some of the marks. */
  figures(title, kinds) {
    return [...this.#byStorey(kinds)].filter(([, marks]) => marks.length > 0).map(([storey, marks]) => html('figure', {},
      html('h2', {}, `${storey.name}: ${title}`),
      svg('svg', { viewBox: fitted(storey).join(' ') }, drawStorey(storey, marks, this.#choose))));
  }

  #byStorey(kinds) {
    const marks = new Map(this.storeys.map(storey => [storey, []]));
    for (const mark of kinds) if (mark[0].outline) marks.get(mark[0].storey)?.push(mark);
    return marks;
  }

  #closeIn([x, y, width, height]) {
    const lines = this.#evidence.filter(stroke => stroke.storey === this.storey);
    const corners = lines.flatMap(line => line.path.match(/-?\d+ -?\d+/g)).map(at => at.split(' '));
    const points = [[x, y], [x + width, y + height], ...corners];
    const [xs, ys] = [0, 1].map(axis => points.map(point => Number(point[axis])).sort((a, b) => a - b));
    const side = Math.max(1.3 * (xs.at(-1) - xs[0]), 1.3 * (ys.at(-1) - ys[0]), LEAST_VIEW), whole = fitted(this.storey);
    const near = [(xs[0] + xs.at(-1) - side) / 2, (ys[0] + ys.at(-1) - side) / 2, side, side];
    this.#look(side < 0.7 * Math.max(whole[2], whole[3]) ? near : whole);
  }

  #showEvidence() {
    this.#evidenceLayer.replaceChildren(drawEvidence(this.#evidence.filter(stroke => stroke.storey === this.storey)));
  }

  #look(view) {
    this.#view = view;
    this.#node.setAttribute('viewBox', view.join(' '));
  }

  #pan(dx, dy) {
    const [x, y, width, height] = this.#view;
    this.#look([x + dx, y + dy, width, height]);
  }

  #onWheel(event) {
    event.preventDefault();
    const pointer = new DOMPoint(event.clientX, event.clientY).matrixTransform(this.#node.getScreenCTM().inverse());
    this.zoom(1.15 ** Math.sign(event.deltaY), pointer);
  }

  #onMove({ buttons, movementX, movementY }) {
    if (buttons !== 1) return;
    this.#wasDragged ||= Math.hypot(movementX, movementY) > 2;
    const scale = this.#node.getScreenCTM().a;
    this.#pan(-movementX / scale, -movementY / scale);
  }

  #onKey(event) {
    const step = this.#view[2] / 10;
    const move = { ArrowLeft: [-step, 0], ArrowRight: [step, 0], ArrowUp: [0, -step], ArrowDown: [0, step] }[event.key];
    const factor = ZOOM_KEYS[event.key];
    if (event.ctrlKey || event.metaKey || !(move || factor)) return;
    event.preventDefault();
    if (move) this.#pan(...move);
    else this.zoom(factor);
  }
}
