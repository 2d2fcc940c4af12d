// The view in space: the chosen elements in colour, and the fabric pale and cut above the storey. Lengths are metres.
const CUT_ABOVE_FLOOR = 1.4, LEAST_RADIUS = 6;
const THICKENING = [[1, 0], [-1, 0], [0, 1], [0, -1]];
const COLOURS = {
  fabric: [0.93, 0.94, 0.96], fail: [0.88, 0.21, 0.24], warning: [0.95, 0.6, 0.05], unknown: [0.35, 0.55, 0.7],
  partner: [0.08, 0.64, 0.55], settled: [0.55, 0.58, 0.62], selected: [0.08, 0.35, 0.84],
};

const VERTEX_SHADER = `#version 300 es
  uniform mat4 view;
  in vec3 corner;
  out vec3 place;
  void main() { place = corner; gl_Position = view * vec4(corner, 1.0); }`;

const FRAGMENT_SHADER = `#version 300 es
  precision highp float;
  uniform vec4 colour;
  uniform float cut;
  in vec3 place;
  out vec4 pixel;
  void main() {
    vec3 normal = normalize(cross(dFdx(place), dFdy(place)));
    if (place.z > cut) discard;
    float light = 0.70 + 0.30 * abs(dot(normal, normalize(vec3(0.25, -0.5, 0.85))));
    // Through the cut one sees the inside of a wall, which is drawn as its section.
    if (!gl_FrontFacing && cut < 1e8) light = 0.55;
    pixel = vec4(colour.rgb * light, colour.a);
  }`;

async function unpackSolids() {
  const bytes = Uint8Array.from(atob(byId('solids').textContent), c => c.charCodeAt(0));
  const unzipped = new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')));
  const numbers = new Int32Array(await unzipped.arrayBuffer());
  let at = 1;
  const take = length => numbers.subarray(at, at += length);
  const meshes = Array.from({ length: numbers[0] }, () => {
    const [steps, corners, triangles] = take(3);
    return { steps, corners: take(3 * corners), triangles: take(3 * triangles) };
  });
  const solids = [];
  while (at < numbers.length) {
    const [mesh, element, ...box] = take(8);
    solids.push({ mesh: meshes[mesh], element, box: box.map(millimetres => millimetres / 1000) });
  }
  return solids;
}

/** Puts all solids into one list of corners and one of triangles, and notes where each starts. */
function joinSolids(solids) {
  const total = part => solids.reduce((sum, solid) => sum + solid.mesh[part].length, 0);
  const corners = new Float32Array(total('corners')), triangles = new Uint32Array(total('triangles'));
  let nextCorner = 0, nextTriangle = 0;
  for (const solid of solids) {
    const { mesh, box } = solid, first = nextCorner / 3;
    solid.start = nextTriangle;
    for (const index of mesh.triangles) triangles[nextTriangle++] = first + index;
    mesh.corners.forEach((step, i) => {
      const axis = i % 3;
      corners[nextCorner++] = box[axis] + (box[axis + 3] - box[axis]) * step / mesh.steps;
    });
  }
  return { corners, triangles };
}

class Space {
  #node = byId('space');
  #gl;
  #uniforms;
  #fabric = [];
  #solids = new Map();
  #shown = { marks: new Map(), lines: [] };
  #camera = { centre: [0, 0, 0], radius: 10, turn: 0.5, tilt: 1.0 };
  #isDue = false;

  /** Whether this browser can draw it, and there is anything to draw. */
  static isPossible() {
    return byId('solids').textContent.length > 0 && 'DecompressionStream' in window
      && Boolean(document.createElement('canvas').getContext('webgl2'));
  }

  async load() {
    const solids = await unpackSolids();
    this.#fabric = solids.filter(solid => solid.element < 0);
    this.#solids = new Map(solids.map(solid => [solid.element, solid]));
    this.#upload(joinSolids(solids));
    fill(this.#node, {
      pointermove: event => this.#onMove(event), keydown: event => this.#onKey(event),
      contextmenu: event => event.preventDefault(),
      wheel: event => { event.preventDefault(); this.zoom(1.15 ** Math.sign(event.deltaY)); },
    }, []);
    new ResizeObserver(() => this.redraw()).observe(this.#node);
    return this;
  }

  /** Takes the marks as a map from elements to their kinds, the selected element, and lines of evidence in millimetres. */
  show(marks, selected, lines) {
    this.#shown = { marks, selected, lines: lines.map(line => line.map(millimetres => millimetres / 1000)) };
    const own = this.#solids.get(selected?.index);
    if (own) this.#lookAt([own.box, ...this.#shown.lines]);
    else this.fit();
  }

  cutAbove(storey) {
    this.floor = storey?.floor / 1000;
    this.redraw();
  }

  fit() {
    this.#lookAt((this.#fabric.length > 0 ? this.#fabric : [...this.#solids.values()]).map(solid => solid.box));
  }

  zoom(factor) {
    this.#camera.radius *= factor;
    this.redraw();
  }

  redraw() {
    if (this.#isDue) return;
    this.#isDue = true;
    requestAnimationFrame(() => { this.#isDue = false; this.#draw(); });
  }

  #upload({ corners, triangles }) {
    const gl = this.#gl = byId('space-solids').getContext('webgl2', { alpha: false, preserveDrawingBuffer: true });
    const program = gl.createProgram();
    for (const [kind, source] of [[gl.VERTEX_SHADER, VERTEX_SHADER], [gl.FRAGMENT_SHADER, FRAGMENT_SHADER]]) {
      const shader = gl.createShader(kind);
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    gl.useProgram(program);
    for (const [target, data] of [[gl.ARRAY_BUFFER, corners], [gl.ELEMENT_ARRAY_BUFFER, triangles]]) {
      gl.bindBuffer(target, gl.createBuffer());
      gl.bufferData(target, data, gl.STATIC_DRAW);
    }
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0);
    gl.enable(gl.DEPTH_TEST);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA);
    this.#uniforms = Object.fromEntries(['view', 'colour', 'cut'].map(name => [name, gl.getUniformLocation(program, name)]));
  }

  /** Takes lists of x, y and z. */
  #lookAt(pointLists) {
    const least = [Infinity, Infinity, Infinity], most = [-Infinity, -Infinity, -Infinity];
    for (const points of pointLists) {
      points.forEach((value, i) => { least[i % 3] = Math.min(least[i % 3], value); most[i % 3] = Math.max(most[i % 3], value); });
    }
    this.#camera.centre = least.map((value, i) => (value + most[i]) / 2);
    this.#camera.radius = Math.max(0.55 * Math.hypot(...least.map((value, i) => most[i] - value)), LEAST_RADIUS);
    this.redraw();
  }

  /** Right, up and away, as the camera sees them. */
  #axes() {
    const { turn, tilt } = this.#camera, [c, s] = [Math.cos(turn), Math.sin(turn)];
    const [level, steep] = [Math.cos(tilt), Math.sin(tilt)];
    return [[c, s, 0], [-s * steep, c * steep, level], [-s * level, c * level, -steep]];
  }

  /** The rows of a parallel projection. */
  #projection(width, height) {
    const { centre, radius } = this.#camera, side = Math.min(width, height);
    const scales = [side / width / radius, side / height / radius, 1 / (4 * radius + 500)];
    return this.#axes().map((axis, i) =>
      [...axis, -axis.reduce((sum, value, j) => sum + value * centre[j], 0)].map(value => value * scales[i]));
  }

  #draw() {
    const gl = this.#gl, { clientWidth, clientHeight } = this.#node;
    if (clientWidth === 0) return;
    const size = { width: clientWidth * devicePixelRatio, height: clientHeight * devicePixelRatio };
    const rows = this.#projection(clientWidth, clientHeight);
    Object.assign(gl.canvas, size);
    gl.viewport(0, 0, size.width, size.height);
    gl.clearColor(1, 1, 1, 1);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    this.#setView(rows, [0, 0]);
    gl.uniform1f(this.#uniforms.cut, byId('cut').checked && Number.isFinite(this.floor) ? this.floor + CUT_ABOVE_FLOOR : 1e9);
    const last = this.#fabric.at(-1);
    if (last) this.#drawTriangles(0, last.start + last.mesh.triangles.length, [...COLOURS.fabric, 1]);
    this.#drawMarks(rows);
    this.#drawLines(Object.assign(byId('space-lines'), size), rows);
  }

  // Marks are drawn over the fabric, so that no wall hides them. Rooms, floors and partners go last, and can be seen through.
  #drawMarks(rows) {
    const gl = this.#gl, { marks, selected } = this.#shown;
    const isOnStorey = ({ box }) => !byId('cut').checked || !(box[2] > this.floor + 4.5 || box[5] < this.floor - 0.5);
    gl.clear(gl.DEPTH_BUFFER_BIT);
    gl.uniform1f(this.#uniforms.cut, 1e9);
    for (const isClear of [false, true]) {
      gl.depthMask(!isClear);
      for (const [element, kind] of marks) {
        const solid = this.#solids.get(element.index);
        const isInThisPass = (element.isGround || kind === 'partner') === isClear;
        if (!solid || !isInThisPass || !(element === selected || isOnStorey(solid))) continue;
        const colour = COLOURS[element === selected && marks.size > 2 ? 'selected' : kind];
        const opacity = element.isGround ? 0.18 : 0.35;

        // A pipe may be thinner than a pixel, so the chosen element is drawn several times, side by side.
        for (const shift of element === selected && !isClear ? [...THICKENING, [0, 0]] : [[0, 0]]) {
          this.#setView(rows, shift);
          this.#drawTriangles(solid.start, solid.mesh.triangles.length, [...colour, isClear ? opacity : 1]);
        }
      }
    }
    gl.depthMask(true);
  }

  #setView(rows, [right, up]) {
    const matrix = [...rows.flat(), 0, 0, 0, 1];
    matrix[3] += 2 * right / this.#node.clientWidth;
    matrix[7] += 2 * up / this.#node.clientHeight;
    this.#gl.uniformMatrix4fv(this.#uniforms.view, true, matrix);
  }

  #drawTriangles(start, length, colour) {
    this.#gl.uniform4fv(this.#uniforms.colour, colour);
    this.#gl.drawElements(this.#gl.TRIANGLES, length, this.#gl.UNSIGNED_INT, 4 * start);
  }

  // WebGL draws lines one pixel wide, so evidence has a canvas of its own.
  #drawLines(canvas, [across, up]) {
    const pen = Object.assign(canvas.getContext('2d'), { lineCap: 'round', lineJoin: 'round' });
    const along = (row, line, i) => row[0] * line[i] + row[1] * line[i + 1] + row[2] * line[i + 2] + row[3];
    for (const line of this.#shown.lines) {
      for (let i = 0; i < line.length; i += 3) {
        const point = [(1 + along(across, line, i)) * canvas.width / 2, (1 - along(up, line, i)) * canvas.height / 2];
        if (i === 0) pen.moveTo(...point);
        pen.lineTo(point[0] + 0.01, point[1]);
      }
    }
    for (const [strokeStyle, width] of [['#fff', 6], ['#7a1fc4', 3]]) {
      Object.assign(pen, { strokeStyle, lineWidth: width * devicePixelRatio }).stroke();
    }
  }

  #orbit(turn, tilt) {
    this.#camera.turn += turn;
    this.#camera.tilt = Math.min(Math.max(this.#camera.tilt + tilt, -0.3), Math.PI / 2);
    this.redraw();
  }

  #onMove({ buttons, shiftKey, movementX, movementY }) {
    if (buttons === 0) return;
    if (buttons === 1 && !shiftKey) return this.#orbit(-movementX / 150, movementY / 150);
    const camera = this.#camera, [right, up] = this.#axes();
    const scale = 2 * camera.radius / Math.min(this.#node.clientWidth, this.#node.clientHeight);
    camera.centre = camera.centre.map((value, i) => value + scale * (up[i] * movementY - right[i] * movementX));
    this.redraw();
  }

  #onKey(event) {
    const orbit = { ArrowLeft: [0.2, 0], ArrowRight: [-0.2, 0], ArrowUp: [0, -0.15], ArrowDown: [0, 0.15] }[event.key];
    const factor = ZOOM_KEYS[event.key];
    if (event.ctrlKey || event.metaKey || !(orbit || factor)) return;
    event.preventDefault();
    if (orbit) this.#orbit(...orbit);
    else this.zoom(factor);
  }
}
