"use strict";

// What a panel draws. Each figure is a function of the number of steps done, so that stepping back
// needs no undoing. The user's text enters the page only as text nodes.

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

const html = (tag, attributes = {}, ...children) =>
  fill(document.createElement(tag), attributes, children);

const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const clamp = (value, low, high) => Math.max(low, Math.min(high, value));
const rem = () => parseFloat(getComputedStyle(document.documentElement).fontSize);
const glyphs = (trace, string) => Array.from(string, (character) => trace.glyphs[character]);
const brief = (list, most) => list.slice(0, most).join("") + (list.length > most ? "…" : "");

/** Scrolls a drawing, but never the page, to put one of its parts in the middle. */
function reveal(drawing, part) {
  if (!part) return;
  const outer = drawing.getBoundingClientRect();
  const inner = part.getBoundingClientRect();
  drawing.scrollLeft += inner.left - outer.left - (outer.width - inner.width) / 2;
  drawing.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2;
}

/** The text, with the pattern sliding under it. Only the cells in view exist. */
function tapeFigure(trace, tape, largestCell) {
  const MARKS = { equal: "=", different: "×", known: "·" };
  const text = glyphs(trace, trace.text);
  const patterns = trace.patterns.map((pattern) => glyphs(trace, pattern));
  const rows = ["upper", "marks", "lower"].map((name) => html("div", { class: `row ${name}` }));
  const longest = Math.max(text.length, ...patterns.map((pattern) => pattern.length));
  const foundAt = [];
  trace.steps.forEach((step, index) => {
    for (let at = step.match?.[0]; at < step.match?.[1]; at++) foundAt[at] ??= index;
  });
  tape.append(...rows);

  function cell(at, glyph, classes, ...more) {
    const long = Array.from(glyph).length > 2 && "long";
    const names = ["cell", long, ...classes].filter(Boolean).join(" ");
    return html("span", { class: names, style: `--at:${at}` }, html("bdi", {}, glyph), ...more);
  }

  function comparedSoFar(done, step) {
    const states = new Map();
    for (let i = done - 1; i >= 0 && "shift" in step && trace.steps[i].alignment === step.alignment; i--) {
      if ("at" in trace.steps[i]) states.set(trace.steps[i].at, trace.steps[i].action);
    }
    return states;
  }

  return (done) => {
    const step = trace.steps[done - 1] ?? {};
    const aligned = "shift" in step;
    const ownTable = step.phase === "prepare" && "pattern" in step;
    const upper = ownTable ? patterns[step.pattern] : text;
    const idle = trace.algorithm === "aho-corasick" || (ownTable && !aligned) ? [] : patterns[0];
    const lower = aligned ? (patterns[step.pattern]?.slice(0, step.length) ?? Array(step.length).fill("?")) : idle;
    const shift = step.shift ?? 0;
    const states = comparedSoFar(done, step);
    const state = (at) => states.get(at) ?? (at >= shift && at < shift + (step.known ?? 0) && "known");
    const [left, right] = trace.algorithm === "rabin-karp" && aligned ? [shift, shift + step.length] : (step.window ?? []);

    const size = clamp(tape.clientWidth / longest, Math.max(22, largestCell() * 0.5), largestCell());
    const visible = tape.clientWidth / size;
    const focus = lower.length < visible - 2 ? shift + lower.length / 2 : shift + (step.known ?? 0) + states.size;
    const spare = visible - longest;
    const offset = spare >= 0 ? spare / 2 : clamp(visible / 2 - focus, spare, 0);
    tape.style.setProperty("--cell", `${size}px`);

    const cells = [[], [], []];
    for (let at = Math.max(0, Math.floor(-offset) - 4); at < visible - offset + 4; at++) {
      const now = at === step.at && "now";
      if (at < upper.length) {
        const matched = !ownTable && foundAt[at] < done && "found";
        const windowed = at >= left && at < right && "windowed";
        cells[0].push(cell(at, upper[at], [state(at), now, matched, windowed], html("small", {}, at)));
      }
      if (state(at)) cells[1].push(cell(at, MARKS[state(at)], [state(at)]));
      if (at >= shift && at < shift + lower.length) {
        cells[2].push(cell(at - shift, lower[at - shift], [state(at), now]));
      }
    }
    rows.forEach((row, i) => {
      row.replaceChildren(...cells[i]);
      row.style.transform = `translateX(${(offset + (i === 2 ? shift : 0)) * size}px)`;
    });
  };
}

/** The prefix table or the Z array, as far as it is filled. */
function tableFigure(trace, drawing) {
  const tables = trace.patterns.length === 1 ? [trace.table] : trace.table;
  const filledAt = tables.map(() => []);
  trace.steps.forEach((step, index) => {
    if (step.action === "fill") filledAt[step.pattern][step.entry] = index;
  });
  return (done) => {
    const step = trace.steps[done - 1] ?? { pattern: 0 };
    const characters = glyphs(trace, trace.patterns[step.pattern]);
    const row = (name, cell) => html("tr", {}, html("th", {}, name), ...characters.map(cell));
    const value = (i) => (filledAt[step.pattern][i] < done ? tables[step.pattern][i] : "\u00a0");
    drawing.replaceChildren(
      html(
        "table",
        {},
        row("index", (_, i) => html("td", {}, i)),
        row("P", (glyph) => html("td", {}, glyph)),
        row(trace.algorithm === "z" ? "z" : "prefix", (_, i) => html("td", { class: i === step.entry ? "now" : "" }, value(i)))
      )
    );
    reveal(drawing, drawing.querySelector(".now"));
  };
}

/** The patterns' hashes. */
function hashFigure(trace, drawing) {
  const hashedAt = [];
  trace.steps.forEach((step, index) => {
    if (step.phase === "prepare" && step.action === "hash") hashedAt[step.entry] = index;
  });
  return (done) => {
    const step = trace.steps[done - 1] ?? {};
    const verifying = step.phase === "search" && !["hash", "roll", "skip"].includes(step.action);
    const current = verifying ? step.pattern : step.entry;
    const chips = trace.patterns.map((pattern, id) =>
      html(
        "span",
        { class: id === current ? "chip now" : "chip" },
        html("bdi", {}, brief(glyphs(trace, pattern), 24)),
        " → ",
        html("b", {}, hashedAt[id] < done ? trace.hashes[id] : "?")
      )
    );
    drawing.replaceChildren(html("div", { class: "chips" }, ...chips));
    reveal(drawing, drawing.querySelector(".now"));
  };
}

/** The trie, from left to right. A link to the root is drawn only for the current node. */
function trieFigure(trace, drawing, largestScale) {
  const [RADIUS, COLUMN, ROW, MARGIN] = [15, trace.patterns.length > 1 ? 84 : 56, 62, 34];
  const MOST_TO_ROUTE_AROUND = 200;
  const nodes = trace.table.map((node) => ({ ...node, leaves: 0, addedAt: -1, linkedAt: Infinity }));
  trace.steps.forEach((step, index) => {
    if (step.action === "node") nodes[step.entry].addedAt = index;
    if (step.action === "link") nodes[step.entry].linkedAt = index;
  });
  // Parents come before children, so one pass up counts the leaves and one down places them.
  for (const node of [...nodes].reverse()) {
    node.leaves ||= 1;
    if (node.node > 0) nodes[node.parent].leaves += node.leaves;
  }
  for (const node of nodes) {
    const parent = nodes[node.parent];
    node.nextRow = parent?.nextRow ?? 0;
    if (parent) parent.nextRow += node.leaves;
    node.x = parent ? parent.x + COLUMN : MARGIN;
    node.y = MARGIN + (node.nextRow + (node.leaves - 1) / 2) * ROW;
  }
  const width = Math.max(...nodes.map((node) => node.x)) + MARGIN;
  const height = (nodes[0].leaves - 1) * ROW + 2 * MARGIN;

  /** How far a curve stays from the nodes that it passes, up to a comfortable distance. */
  function clearance(from, via, to) {
    let least = RADIUS + 10;
    for (let t = 0.1; t < 0.95; t += 0.05) {
      const along = (axis) => (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * via[axis] + t ** 2 * to[axis];
      const [x, y] = [along("x"), along("y")];
      if (y < 0 || y > height) return 0;
      for (const node of nodes.length <= MOST_TO_ROUTE_AROUND ? nodes : []) {
        if (node !== from && node !== to) least = Math.min(least, Math.hypot(node.x - x, node.y - y));
      }
    }
    return least;
  }

  function link(from, to) {
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const via = [30, -30, 56, -56, 90, -90]
      .map((bend) => ({
        x: (from.x + to.x) / 2 + ((to.y - from.y) * bend) / length,
        y: (from.y + to.y) / 2 - ((to.x - from.x) * bend) / length,
      }))
      .reduce((best, next) => (clearance(from, next, to) > clearance(from, best, to) ? next : best));
    const rim = (node) => {
      const part = (RADIUS + 2) / Math.hypot(via.x - node.x, via.y - node.y);
      return `${node.x + (via.x - node.x) * part} ${node.y + (via.y - node.y) * part}`;
    };
    return `M${rim(from)}Q${via.x} ${via.y} ${rim(to)}`;
  }

  const arrow = { id: "arrow", viewBox: "0 0 8 8", refX: 7, refY: 4, markerWidth: 8, markerHeight: 8, markerUnits: "userSpaceOnUse", orient: "auto" };
  const [lines, circles] = [svg("g"), svg("g")];
  for (const node of nodes) {
    const parent = nodes[node.parent];
    node.shape = svg(
      "g",
      { class: "pattern" in node ? "node ends" : "node", transform: `translate(${node.x} ${node.y})` },
      svg("circle", { r: RADIUS }),
      svg("text", { class: "label" }, parent ? trace.glyphs[node.character] : "•"),
      svg("text", { class: "number", y: -RADIUS - 8 }, parent ? node.node : "root")
    );
    circles.append(node.shape);
    if (parent) {
      node.edge = svg("path", { class: "edge", d: `M${parent.x} ${parent.y}L${node.x} ${node.y}` });
      node.link = svg("path", { class: "link", d: link(node, nodes[node.failure]), "marker-end": "url(#arrow)" });
      lines.append(node.edge, node.link);
    }
  }
  const marker = svg("marker", arrow, svg("path", { d: "M0 0L8 4L0 8z" }));
  const picture = svg("svg", { class: "trie", viewBox: `0 -8 ${width} ${height + 16}`, role: "img", "aria-label": "The trie" }, marker, lines, circles);
  drawing.append(picture);

  return (done) => {
    const step = trace.steps[done - 1] ?? {};
    let last = done - 1;
    while (last >= 0 && !("entry" in trace.steps[last])) last--;
    const current = nodes[trace.steps[last]?.entry ?? 0];
    const linking = step.action === "fall-back" ? nodes[trace.steps[done - 2].entry] : step.action === "link" && current;
    const show = (shape, shown) => shape && (shape.style.display = shown ? "" : "none");
    for (const node of nodes) {
      show(node.shape, node.addedAt < done);
      show(node.edge, node.addedAt < done);
      show(node.link, node.linkedAt < done && (node.failure > 0 || node === linking));
      node.shape.classList.toggle("now", node === current);
      node.link?.classList.toggle("now", node === linking);
    }
    picture.style.width = `${width * clamp(Math.min(drawing.clientWidth / width, (15 * rem()) / height), 0.65, largestScale())}px`;
    reveal(drawing, current.shape);
  };
}
