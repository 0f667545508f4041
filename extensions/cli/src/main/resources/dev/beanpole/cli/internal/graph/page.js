// The panel, the address and the keys. The view is all that the address keeps.
const [panel, search] = ["panel", "search"].map(byId);
const ROWS = 14, LISTED = 50;
const fileName = file => data.overview.boxes.find(each => each.file === file)?.name ?? file;
let view;

function write(parent, tag, text = "") {
  return Object.assign(parent.appendChild(document.createElement(tag)), {textContent: text});
}

function link(parent, text, action) {
  return Object.assign(write(parent, "button", text), {className: "link", onclick: action});
}

/** Each row has a text, a remark, and the view that it leads to. */
function list(title, rows) {
  if (!rows.length) return;
  write(panel, "h2", `${title} (${rows.length})`);
  const section = write(panel, "div");
  const add = from => {
    for (const [text, remark, target] of rows.slice(from, from + LISTED)) {
      const row = write(section, "p");
      link(row, text, () => go(target));
      write(row, "small", remark);
    }
    if (rows.length <= from + LISTED) return;
    const more = link(section, `${rows.length - from - LISTED} more`, () => {
      more.remove();
      add(from + LISTED);
      section.children[from + LISTED].firstChild.focus();
    });
  };
  add(0);
}

const row = (bean, remark = bean.caption) => [bean.name, remark, {bean}];
const problemRows = among => among.flatMap(bean =>
  bean.problems.map(problem => row(bean, problem.split("\n")[0].replace(/^.*?(?=(error|warning): )/, ""))));

function describeBean(bean) {
  write(panel, "h1", bean.name);
  const facts = [bean.type || bean.caption, bean.traits.join(", "), bean.aliases.length && "also named " + bean.aliases.join(", ")];
  for (const fact of facts.filter(Boolean)) write(panel, "p", fact);
  if (data.large && bean.place) link(write(panel, "p"), bean.place, () => go({file: bean.file}));
  else write(panel, "p", bean.place);
  for (const problem of bean.problems) write(panel, "pre", problem);
  list("Needs", bean.out.map(arrow => row(arrow.to, arrow.label)));
  list("Needed by", bean.into.map(arrow => row(arrow.from, arrow.label)));
}

function describeFile(file) {
  const own = data.beans.filter(bean => bean.file === file);
  const links = others => {
    const counts = new Map();
    for (const other of others) if (other.file && other.file !== file) counts.set(other.file, (counts.get(other.file) ?? 0) + 1);
    return [...counts].sort((a, b) => b[1] - a[1]).map(([other, count]) => [fileName(other), `references: ${count}`, {file: other}]);
  };
  write(panel, "h1", fileName(file));
  write(panel, "p", file);
  list("Problems", problemRows(own));
  list("Beans", own.map(bean => row(bean)));
  list("Needs", links(own.flatMap(bean => bean.out.map(arrow => arrow.to))));
  list("Needed by", links(own.flatMap(bean => bean.into.map(arrow => arrow.from))));
}

function describeAll() {
  write(panel, "h1", data.title);
  const count = data.beans.filter(bean => !bean.missing).length;
  write(panel, "p", data.large
      ? `${count} beans in ${data.overview.boxes.length} files. Each file points to the two that it needs most. Choose one for all its links.`
      : `${count} beans. Choose one, drag to pan, scroll to zoom.`);
  for (const problem of data.problems) write(panel, "pre", problem);
  list("Problems", problemRows([...data.beans].sort((a, b) => b.broken - a.broken)));
  if (view.cycles) list("In a cycle", data.beans.filter(inCycle).map(bean => row(bean)));
  const busiest = [...data.beans].sort((a, b) => b.into.length - a.into.length).slice(0, 10);
  if (data.large) list("Most needed", busiest.map(bean => row(bean, `by ${bean.into.length}`)));
  write(panel, "h2", "Keys");
  write(panel, "small", "/ search, Tab and Enter choose, ] and [ grow and shrink, c cycles, Esc overview, arrows pan, + and - zoom, 0 fit");
}

function render() {
  const hadFocus = document.activeElement?.closest("#scene, #panel");
  const isWhole = !data.large || !view.bean, wasWhole = scene.dataset.whole === "true";
  scene.dataset.whole = isWhole;
  scene.replaceChildren();
  panel.replaceChildren();
  const chosen = (!data.large ? drawAllBeans : view.bean ? drawNeighbourhood : drawFiles)(view, go);
  if (!isWhole || !wasWhole) fit(data.large ? LEGIBLE * 0.8 : 0);
  if (chosen) reveal(chosen);
  if (view.bean) describeBean(view.bean);
  else if (view.file) describeFile(view.file);
  else describeAll();
  byId("cycles").setAttribute("aria-pressed", view.cycles);
  byId("grow").disabled = !view.bean;
  byId("shrink").disabled = !view.bean || view.depth === 1;
  if (hadFocus) (hadFocus === scene && scene.querySelector(".chosen") || panel).focus({preventScroll: true});
}

function go(target) {
  view = {depth: 1, rows: ROWS, cycles: view.cycles, ...target};
  const parts = {bean: view.bean?.name, file: view.file, depth: view.depth > 1 && view.depth, rows: view.rows > ROWS && view.rows, cycles: view.cycles && 1};
  location.hash = new URLSearchParams(Object.entries(parts).filter(part => part[1]));
  view.address = location.hash;
  render();
}

function followAddress() {
  if (view?.address === location.hash) return;
  const parts = new URLSearchParams(location.hash.slice(1));
  const atLeast = (least, name) => Math.max(least, parseInt(parts.get(name)) || 0);
  view = {address: location.hash, bean: data.beans.find(bean => bean.name === parts.get("bean")), file: parts.get("file") ?? undefined,
    depth: atLeast(1, "depth"), rows: atLeast(ROWS, "rows"), cycles: parts.has("cycles")};
  render();
}

function matches() {
  const wanted = search.value.trim().toLowerCase();
  const isExact = bean => bean.name.toLowerCase() === wanted;
  return data.beans
      .filter(bean => [bean.name, bean.type, ...bean.aliases].some(text => text.toLowerCase().includes(wanted)))
      .sort((a, b) => isExact(b) - isExact(a));
}

search.oninput = () => {
  if (!search.value.trim()) return render();
  const found = matches();
  panel.replaceChildren();
  if (!found.length) write(panel, "h2", "No bean matches");
  list("Found", found.map(bean => row(bean)));
};
search.onkeydown = event => {
  if (event.key !== "Enter" || !matches().length) return;
  go({bean: matches()[0]});
  panel.focus();
};

const buttons = {
  home: ["Escape", () => { search.blur(); search.value = ""; go({}); }],
  grow: ["]", () => view.bean && go({...view, depth: view.depth + 1})],
  shrink: ["[", () => view.depth > 1 && go({...view, depth: view.depth - 1})],
  cycles: ["c", () => go({...view, cycles: !view.cycles})],
  in: ["+", () => zoom(1.5)],
  out: ["-", () => zoom(1 / 1.5)],
  fit: ["0", () => fit()],
};
const pan = (dx, dy) => () => move(camera.x + dx, camera.y + dy, camera.scale);
const keys = new Map([...Object.values(buttons), ["/", () => search.focus()],
  ["ArrowLeft", pan(80, 0)], ["ArrowRight", pan(-80, 0)], ["ArrowUp", pan(0, 80)], ["ArrowDown", pan(0, -80)]]);
for (const [id, [key, action]] of Object.entries(buttons)) Object.assign(byId(id), {onclick: action, title: `Key: ${key}`});
document.onkeydown = event => {
  const isTheirs = event.target === search ? event.key !== "Escape" : event.key.startsWith("Arrow") && (event.altKey || panel.contains(event.target));
  if (isTheirs || event.metaKey || (event.ctrlKey && !event.altKey) || !keys.has(event.key)) return;
  event.preventDefault();
  keys.get(event.key)();
};

document.title = data.title;
window.onhashchange = followAddress;
followAddress();
