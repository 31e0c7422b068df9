"use strict";

const byId = (id) => document.getElementById(id);
const all = (selector) => [...document.querySelectorAll(selector)];
const certificateText = byId("certificate").textContent;
const { graph, trace, verdict } = JSON.parse(certificateText);
const nameOf = (v) => (graph.labels ? graph.labels[v] : String(v));

// A step deletes one edge, and its ends that are left with degree 2 melt into longer edges. So the
// graph after any step is a part of the drawing. This finds the step at which each part goes.
function lifetimes() {
  const key = (u, v) => `${Math.min(u, v)} ${Math.max(u, v)}`;
  const chains = new Map();
  const ends = new Map();
  for (const path of all("path[data-ends]")) {
    const edge = key(...path.dataset.ends.split(" "));
    chains.set(edge, [...(chains.get(edge) ?? []), path]);
  }
  const melt = (u, middle, v) => {
    const [first, second] = [chains.get(key(u, middle)), chains.get(key(middle, v))];
    const [short, long] = first.length < second.length ? [first, second] : [second, first];
    for (const path of short) long.push(path);
    chains.set(key(u, v), long);
  };
  const vertices = all("#vertices > g");
  trace.forEach(([rule, p, q, r, a, b, c], index) => {
    const isTriangle = rule === "D3a";
    for (const path of chains.get(isTriangle ? key(q, r) : key(q, a))) ends.set(path, index);
    for (const v of isTriangle ? [q, r] : [q]) ends.set(vertices[v], index);
    melt(p, q, isTriangle ? b : r);
    if (isTriangle) melt(p, r, c);
  });
  return { ends, vertices };
}

function describe([rule, ...named]) {
  const [p, q, r, s] = named.map(nameOf);
  return rule === "D3a"
    ? `D3a shrinks the triangle ${p}, ${q}, ${r} to the vertex ${p}.`
    : `D3b takes ${q} out of the path ${p}, ${q}, ${r}, whose apex is ${s}.`;
}

function setUpPlayer() {
  const { ends, vertices } = lifetimes();
  const slider = byId("step");
  let timer = null;
  let hasMoved = false;
  slider.max = trace.length;
  slider.disabled = byId("play").disabled = trace.length === 0;

  const show = () => {
    const taken = slider.valueAsNumber;
    const next = trace[taken];
    const corners = new Set(next && hasMoved ? next.slice(1, 4) : []);
    for (const [part, index] of ends) {
      part.classList.toggle("gone", index < taken);
      part.classList.toggle("next", index === taken && hasMoved);
    }
    vertices.forEach((vertex, v) => vertex.classList.toggle("next", corners.has(v)));
    const left = graph.vertices - all("#vertices > .gone").length;
    const kernel = verdict["d3-reducible"] ? "K4" : `an irreducible graph on ${left} vertices`;
    byId("position").textContent = `${taken} of ${trace.length} steps taken; ${left} vertices left`;
    byId("story").textContent = [
      taken > 0 ? `Step ${taken}: ${describe(trace[taken - 1])}` : "",
      next ? `Next, ${describe(next)}` : `No rule applies: the kernel is ${kernel}.`,
    ].join(" ");
    hasMoved = true;
  };
  const move = (by) => {
    slider.valueAsNumber += by;
    show();
  };
  const stop = () => {
    clearInterval(timer);
    timer = null;
    byId("play").textContent = "Play";
  };
  const play = () => {
    const direction = slider.valueAsNumber === trace.length ? -1 : 1;
    byId("play").textContent = "Pause";
    timer = setInterval(() => {
      move(direction);
      if (slider.valueAsNumber % trace.length === 0) stop();
    }, Math.max(30, Math.min(900, 15000 / trace.length)));
  };

  slider.addEventListener("input", () => {
    stop();
    show();
  });
  byId("play").addEventListener("click", () => (timer === null ? play() : stop()));
  document.addEventListener("keydown", (event) => {
    const by = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (!by || event.altKey || event.metaKey) return;
    event.preventDefault();
    stop();
    move(by);
  });
  show();
}

function setUpSwitches() {
  for (const box of all("#switches input")) {
    const parts = all(box.value);
    const apply = () => parts.forEach((part) => part.classList.toggle("off", !box.checked));
    box.parentElement.hidden = parts.length === 0;
    box.addEventListener("change", apply);
    apply();
  }
}

function setUpPanAndZoom() {
  const svg = document.querySelector("svg");
  const whole = svg.getAttribute("viewBox");
  const view = () => svg.viewBox.baseVal;
  const under = (event) =>
    new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  const zoom = (factor, fixed) => {
    const { x, y, width, height } = view();
    const centre = fixed ?? { x: x + width / 2, y: y + height / 2 };
    if (width / factor < 0.05 || width / factor > 8000) return;
    const corner = [centre.x + (x - centre.x) / factor, centre.y + (y - centre.y) / factor];
    svg.setAttribute("viewBox", [...corner, width / factor, height / factor].join(" "));
  };
  let held = null;
  svg.addEventListener("pointerdown", (event) => {
    held = under(event);
    svg.setPointerCapture(event.pointerId);
  });
  svg.addEventListener("lostpointercapture", () => (held = null));
  svg.addEventListener("pointermove", (event) => {
    if (held === null) return;
    const now = under(event);
    view().x += held.x - now.x;
    view().y += held.y - now.y;
  });
  svg.addEventListener("wheel", (event) => {
    event.preventDefault();
    zoom(event.deltaY < 0 ? 1.2 : 1 / 1.2, under(event));
  });
  byId("zoom-in").addEventListener("click", () => zoom(1.5));
  byId("zoom-out").addEventListener("click", () => zoom(1 / 1.5));
  byId("fit").addEventListener("click", () => svg.setAttribute("viewBox", whole));
}

byId("download").href = URL.createObjectURL(new Blob([certificateText], { type: "application/json" }));
setUpSwitches();
setUpPanAndZoom();
setUpPlayer();
