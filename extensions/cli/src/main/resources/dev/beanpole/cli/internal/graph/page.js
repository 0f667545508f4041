"use strict";
const byId = id => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const [canvas, scene, panel, search] = ["canvas", "scene", "panel", "search"].map(byId);
const beans = new Map(data.beans.map(bean => [bean.id, Object.assign(bean, {out: [], into: []})]));
const view = {x: 0, y: 0, scale: 1};
let dragged = false;

function draw(parent, tag, attributes, text = "") {
  const shape = parent.appendChild(document.createElementNS(canvas.namespaceURI, tag));
  for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, value);
  shape.textContent = text;
  return shape;
}

function write(parent, tag, text = "") {
  return Object.assign(parent.appendChild(document.createElement(tag)), {textContent: text});
}

const classes = flags => Object.keys(flags).filter(name => flags[name]).join(" ");
const clipped = text => text.length > data.widest ? "\u2026" + text.slice(1 - data.widest) : text;
const inCycle = bean => bean.out.some(arrow => arrow.cyclic);

for (const arrow of data.arrows) {
  const kind = classes({arrow: true, cyclic: arrow.cyclic, loose: !arrow.needed});
  arrow.shape = draw(scene, "polyline", {points: arrow.points.join(" "), class: kind});
  draw(arrow.shape, "title", {}, arrow.label);
  beans.get(arrow.from).out.push(arrow);
  beans.get(arrow.to).into.push(arrow);
}
for (const bean of data.beans) {
  const [x, y, width, height] = bean.box;
  const kind = classes({bean: true, broken: bean.broken, missing: bean.missing, cyclic: inCycle(bean)});
  bean.shape = draw(scene, "g", {transform: `translate(${x} ${y})`, class: kind});
  draw(bean.shape, "rect", {width, height, rx: 6});
  draw(bean.shape, "text", {x: 10, y: 18}, clipped(bean.name));
  draw(bean.shape, "text", {x: 10, y: 33}, clipped(bean.caption));
}

// Pan and zoom

function move(x, y, scale) {
  Object.assign(view, {x, y, scale});
  scene.setAttribute("transform", `translate(${x} ${y}) scale(${scale})`);
}

function centre(x, y, scale) {
  move(canvas.clientWidth / 2 - x * scale, canvas.clientHeight / 2 - y * scale, scale);
}

function zoom(factor, x = canvas.clientWidth / 2, y = canvas.clientHeight / 2) {
  const step = Math.min(4, Math.max(0.005, view.scale * factor)) / view.scale;
  move(x - (x - view.x) * step, y - (y - view.y) * step, view.scale * step);
}

function fit() {
  const {x, y, width, height} = scene.getBBox();
  centre(x + width / 2, y + height / 2,
      Math.min(1.2, (canvas.clientWidth - 40) / width, (canvas.clientHeight - 100) / height));
}

canvas.addEventListener("wheel", event => {
  event.preventDefault();
  zoom(event.deltaY < 0 ? 1.2 : 1 / 1.2, event.clientX, event.clientY);
}, {passive: false});
canvas.onpointerdown = start => {
  const from = {...view};
  dragged = false;
  window.onpointermove = event => {
    const [dx, dy] = [event.clientX - start.clientX, event.clientY - start.clientY];
    dragged ||= Math.hypot(dx, dy) > 4;
    if (dragged) move(from.x + dx, from.y + dy, view.scale);
  };
};
window.onpointerup = () => window.onpointermove = null;
byId("in").onclick = () => zoom(1.5);
byId("out").onclick = () => zoom(1 / 1.5);
byId("fit").onclick = fit;

// The panel

function light(items) {
  for (const shape of scene.querySelectorAll(".lit")) shape.classList.remove("lit", "chosen");
  scene.classList.toggle("focused", items !== null);
  for (const item of items ?? []) item.shape.classList.add("lit");
  panel.replaceChildren();
}

function list(title, rows) {
  if (rows.length) write(panel, "h2", `${title} (${rows.length})`);
  for (const [bean, remark] of rows) {
    const row = write(panel, "p");
    Object.assign(write(row, "button", bean.name), {className: "link", onclick: () => visit(bean)});
    write(row, "small", remark ?? bean.caption);
  }
}

function show(bean) {
  const needs = bean.out.map(arrow => [beans.get(arrow.to), arrow.label]);
  const users = bean.into.map(arrow => [beans.get(arrow.from), arrow.label]);
  light([bean, ...bean.out, ...bean.into, ...[...needs, ...users].map(row => row[0])]);
  bean.shape.classList.add("chosen");
  write(panel, "h1", bean.name);
  const facts = [bean.type || bean.caption, bean.place, bean.traits.join(", "),
    bean.aliases.length && "also named " + bean.aliases.join(", ")];
  for (const fact of facts.filter(Boolean)) write(panel, "p", fact);
  for (const problem of bean.problems) write(panel, "pre", problem);
  list("Needs", needs);
  list("Needed by", users);
}

function visit(bean) {
  const [x, y, width, height] = bean.box;
  show(bean);
  centre(x + width / 2, y + height / 2, Math.max(view.scale, 0.9));
}

function overview() {
  light(null);
  write(panel, "h1", data.title);
  write(panel, "p", `${data.beans.filter(bean => !bean.missing).length} beans. Click one, drag to pan, scroll to zoom.`);
  for (const problem of data.problems) write(panel, "pre", problem);
  list("With problems", data.beans.filter(bean => bean.missing || bean.problems.length).map(bean => [bean]));
  list("In a cycle", data.beans.filter(inCycle).map(bean => [bean]));
}

function matches() {
  const wanted = search.value.trim().toLowerCase();
  const isExact = bean => bean.name.toLowerCase() === wanted;
  return data.beans
      .filter(bean => [bean.name, bean.type, ...bean.aliases].some(text => text.toLowerCase().includes(wanted)))
      .sort((a, b) => isExact(b) - isExact(a));
}

search.oninput = () => {
  if (!search.value.trim()) return overview();
  const found = matches();
  light(found);
  if (!found.length) write(panel, "h2", "No bean matches");
  list("Found", found.map(bean => [bean]));
};
search.onkeydown = event => {
  if (event.key === "Enter" && matches().length) visit(matches()[0]);
};
canvas.onclick = event => {
  const bean = data.beans.find(each => each.shape.contains(event.target));
  if (!dragged) bean ? show(bean) : overview();
};

document.title = data.title;
overview();
fit();
