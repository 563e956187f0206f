
// The panels and the controls. One clock drives all panels, so a short trace finishes first.

const byId = (id) => document.getElementById(id);
const traces = JSON.parse(byId("data").textContent);
const many = traces.length > 1;
const total = Math.max(...traces.map((trace) => trace.steps.length));

const COUNTERS = [
  { name: "comparisons", counts: (step) => step.phase === "search" && "at" in step },
  { name: "hash checks", counts: (step) => step.action === "skip" || step.action === "hit", only: "rabin-karp" },
  { name: "spurious hits", counts: (step) => step.action === "spurious", only: "rabin-karp" },
  { name: "matches", counts: (step) => step.action === "match" },
];

const FIGURES = {
  "rabin-karp": ["Pattern hashes", hashFigure],
  kmp: ["Prefix table", tableFigure],
  z: ["Z array", tableFigure],
  "aho-corasick": ["Trie · dashed: failure links", trieFigure],
};

function counters(trace, list) {
  const updates = COUNTERS.filter(({ only }) => !only || only === trace.algorithm).map(({ name, counts }) => {
    const running = [0];
    trace.steps.forEach((step, i) => running.push(running[i] + (counts(step) ? 1 : 0)));
    const value = html("dd", { "data-counter": name });
    list.append(html("div", {}, html("dt", {}, name), value));
    return (done) => (value.textContent = running[done]);
  });
  return (done) => updates.forEach((update) => update(done));
}

function story(trace, box) {
  const [where, says, working] = [html("h3"), html("p", { class: "says" }), html("pre")];
  box.append(where, says, working);
  box.classList.toggle("tall", trace.algorithm === "rabin-karp");
  return (done) => {
    const step = trace.steps[done - 1];
    const phase = step?.phase === "prepare" ? trace.preparation : "Search";
    where.textContent = step ? `${phase} · step ${done} of ${trace.steps.length}` : "Ready";
    says.textContent = step?.says ?? (trace.steps.length ? "Press play, or step forward." : "The pattern is longer than the text: no match.");
    // A window's arithmetic stays in view while the window is tested.
    let worked = done - 1;
    while (worked > 0 && "shift" in step && !trace.steps[worked].arithmetic && trace.steps[worked - 1].alignment === step.alignment) worked--;
    working.textContent = trace.steps[worked]?.arithmetic?.join("\n") ?? "";
    working.classList.toggle("earlier", worked < done - 1);
    box.dataset.action = step?.action ?? "";
  };
}

function code(trace, list) {
  const lines = trace.code.map((line) => html("li", {}, line));
  list.append(...lines);
  return (done) =>
    lines.forEach((line, i) =>
      i + 1 === trace.steps[done - 1]?.line ? line.setAttribute("aria-current", "step") : line.removeAttribute("aria-current")
    );
}

function panel(trace) {
  const parts = {
    counters: html("dl", { class: "counters" }),
    tape: html("div", { class: "tape", "aria-hidden": "true" }),
    story: html("div", { class: "story", "aria-live": many ? "off" : "polite" }),
    drawing: html("div", { class: "drawing" }),
    code: html("ol", { class: "code" }),
  };
  const [caption, figure] = FIGURES[trace.algorithm] ?? ["Needs no table", () => () => {}];
  const notes = [`Worst case ${trace.worst}`, ...trace.settings].map((line) => html("p", {}, line));
  const facts = trace.summary.flatMap(([name, value]) => [html("dt", {}, name), html("dd", {}, value)]);
  const summary = html("details", {}, html("summary", {}, "Summary"), html("dl", {}, ...facts));
  const section = html(
    "section",
    { class: "panel", "data-algorithm": trace.algorithm },
    html("div", { class: "title" }, html("h2", {}, trace.title), ...notes),
    parts.counters,
    parts.tape,
    parts.story,
    html("div", { class: "figure" }, html("h3", {}, caption), parts.drawing),
    html("div", { class: "side" }, parts.code, summary)
  );
  byId("panels").append(section);
  const updates = [
    counters(trace, parts.counters),
    tapeFigure(trace, parts.tape, () => rem() * (many ? 2.4 : 3.4)),
    story(trace, parts.story),
    figure(trace, parts.drawing, () => rem() / (many ? 20 : 13)),
    code(trace, parts.code),
  ];
  return (clock) => {
    const done = Math.min(clock, trace.steps.length);
    updates.forEach((update) => update(done));
    section.classList.toggle("done", done === trace.steps.length);
  };
}

const patterns = traces[0].patterns.map((pattern) => brief(glyphs(traces[0], pattern), 24));
const listed = brief(patterns.map((pattern, i) => (i ? ", " : "") + pattern), 6);
byId("question").append(html("bdi", {}, listed), " in ", html("bdi", {}, brief(glyphs(traces[0], traces[0].text), 40)));
document.title = `${byId("question").textContent} · Bodkin explain`;
byId("panels").classList.toggle("many", many);
byId("seek").max = total;

const panels = traces.map(panel);
let clock = 0;
let timer = null;

function show(step) {
  clock = clamp(step, 0, total);
  panels.forEach((update) => update(clock));
  byId("seek").value = clock;
  byId("position").textContent = `${clock} / ${total}`;
  for (const id of ["first", "back"]) byId(id).setAttribute("aria-disabled", clock === 0);
  for (const id of ["forward", "last"]) byId(id).setAttribute("aria-disabled", clock === total);
}

function pause() {
  clearTimeout(timer);
  timer = null;
  byId("play").setAttribute("aria-label", "Play");
}

function play() {
  show(clock + 1);
  if (clock === total) return pause();
  timer = setTimeout(play, Number(byId("speed").value));
  byId("play").setAttribute("aria-label", "Pause");
}

function goTo(step) {
  pause();
  show(step);
}

const COMMANDS = {
  first: () => goTo(0),
  back: () => goTo(clock - 1),
  forward: () => goTo(clock + 1),
  last: () => goTo(total),
  play: () => {
    if (timer !== null) return pause();
    if (clock === total) clock = 0;
    play();
  },
};

// A presenter's remote sends Page Up and Page Down.
const KEYS = { Home: "first", ArrowLeft: "back", PageUp: "back", " ": "play", ArrowRight: "forward", PageDown: "forward", End: "last" };

for (const [id, command] of Object.entries(COMMANDS)) byId(id).addEventListener("click", command);
byId("seek").addEventListener("input", (event) => goTo(Number(event.target.value)));
addEventListener("keydown", (event) => {
  const command = COMMANDS[KEYS[event.key]];
  const ownKey = event.key === " " && event.target.matches("select, summary");
  if (!command || ownKey || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  command();
});
// Some browsers click a focused button when Space comes up.
addEventListener("keyup", (event) => event.key === " " && event.target.matches("button") && event.preventDefault());
addEventListener("resize", () => show(clock));
addEventListener("hashchange", () => goTo(parseInt(location.hash.slice(1), 10) || 0));
show(parseInt(location.hash.slice(1), 10) || 0);
