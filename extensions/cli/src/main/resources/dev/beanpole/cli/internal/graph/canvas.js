// The canvas: boxes and lines, panning and zooming.
"use strict";
const byId = id => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const [canvas, scene] = ["canvas", "scene"].map(byId);
const camera = {x: 0, y: 0, scale: 1};
const LEGIBLE = 0.6;
let dragged = false;

function draw(parent, tag, attributes, text = "") {
  const shape = parent.appendChild(document.createElementNS(canvas.namespaceURI, tag));
  for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, value);
  shape.textContent = text;
  return shape;
}

const classes = flags => Object.keys(flags).filter(name => flags[name]).join(" ");
const clipped = text => text.length > data.widest ? "\u2026" + text.slice(1 - data.widest) : text;

function drawBox([x, y, width, height], {name, caption}, flags, choose) {
  const shape = draw(scene, "g", {transform: `translate(${x} ${y})`, class: classes({bean: true, ...flags}),
    tabindex: 0, role: "button", "aria-label": `${name}, ${caption}`});
  draw(shape, "rect", {width, height, rx: 6});
  draw(shape, "text", {x: 10, y: 18}, clipped(name));
  draw(shape, "text", {x: 10, y: 33}, clipped(caption));
  shape.onclick = () => dragged || choose();
  shape.onkeydown = event => ["Enter", " "].includes(event.key) && choose();
  shape.addEventListener("keyup", event => event.key === "Tab" && reveal([x, y, width, height]));
}

function drawLine(path, label, flags) {
  draw(draw(scene, "path", {d: path, class: classes({arrow: true, ...flags})}), "title", {}, label);
}

function move(x, y, scale) {
  Object.assign(camera, {x, y, scale});
  scene.setAttribute("transform", `translate(${x} ${y}) scale(${scale})`);
}

function centre([x, y, width, height], scale) {
  move(canvas.clientWidth / 2 - (x + width / 2) * scale, canvas.clientHeight / 2 + 20 - (y + height / 2) * scale, scale);
}

/** Moves to a box only if it cannot be read where it is. */
function reveal(box) {
  const [left, top] = [camera.x + box[0] * camera.scale, camera.y + box[1] * camera.scale];
  const inside = left > 0 && top > 40 && left + box[2] * camera.scale < canvas.clientWidth && top + 40 < canvas.clientHeight;
  if (!inside || camera.scale < LEGIBLE) centre(box, Math.max(camera.scale, 0.9));
}

function zoom(factor, x = canvas.clientWidth / 2, y = canvas.clientHeight / 2) {
  const step = Math.min(4, Math.max(0.005, camera.scale * factor)) / camera.scale;
  move(x - (x - camera.x) * step, y - (y - camera.y) * step, camera.scale * step);
}

/** Shows the whole scene, or its middle if the whole would be smaller than the least scale. */
function fit(least = 0) {
  const {x, y, width, height} = scene.getBBox();
  centre([x, y, width, height], Math.max(least, Math.min(1.2, (canvas.clientWidth - 40) / width, (canvas.clientHeight - 80) / height)));
}

canvas.addEventListener("wheel", event => {
  event.preventDefault();
  zoom(event.deltaY < 0 ? 1.2 : 1 / 1.2, event.clientX, event.clientY);
}, {passive: false});
canvas.onpointerdown = start => {
  const from = {...camera};
  dragged = false;
  window.onpointermove = event => {
    const [dx, dy] = [event.clientX - start.clientX, event.clientY - start.clientY];
    dragged ||= Math.hypot(dx, dy) > 4;
    if (dragged) move(from.x + dx, from.y + dy, camera.scale);
  };
};
window.onpointerup = () => window.onpointermove = null;
