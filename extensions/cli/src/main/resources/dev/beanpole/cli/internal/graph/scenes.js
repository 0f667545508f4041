// What is drawn: all the beans, the files, or one bean's neighbourhood. A scene returns the box of what is chosen.
const beans = new Map(data.beans.map(bean => [bean.id, Object.assign(bean, {out: [], into: []})]));
for (const arrow of data.arrows) {
  [arrow.from, arrow.to] = [beans.get(arrow.from), beans.get(arrow.to)];
  arrow.from.out.push(arrow);
  arrow.to.into.push(arrow);
}
const inCycle = bean => bean.out.some(arrow => arrow.cyclic);
const beanFlags = (bean, view) =>
  ({broken: bean.broken, missing: bean.missing, cyclic: view.cycles && inCycle(bean), chosen: bean === view.bean});
const arrowFlags = (arrow, view) =>
  ({loose: !arrow.needed, cyclic: view.cycles && arrow.cyclic, lit: [arrow.from, arrow.to].includes(view.bean)});

/** Maps each bean near one to its steps from it. Those that need it have negative steps. */
function neighbourhood(centre, depth) {
  const walks = [[1, bean => bean.out.map(arrow => arrow.to)], [-1, bean => bean.into.map(arrow => arrow.from)]]
      .map(([sign, next]) => ({sign, next, ring: [centre], seen: new Set([centre])}));
  const steps = new Map([[centre, 0]]);
  for (let step = 1; step <= depth && walks.some(walk => walk.ring.length); step++) {
    for (const walk of walks) {
      walk.ring = walk.ring.flatMap(walk.next).filter(bean => !walk.seen.has(bean) && walk.seen.add(bean));
      for (const bean of walk.ring) if (!steps.has(bean)) steps.set(bean, walk.sign * step);
    }
  }
  return steps;
}

function drawAllBeans(view, go) {
  const near = view.bean && neighbourhood(view.bean, view.depth);
  const dim = (...ends) => near && !ends.every(bean => near.has(bean));
  data.arrows.forEach((arrow, i) => drawLine("M" + data.overview.lines[i].points.join(" "), arrow.label,
      {...arrowFlags(arrow, view), dim: dim(arrow.from, arrow.to)}));
  data.beans.forEach((bean, i) => drawBox(data.overview.boxes[i].box, bean, {...beanFlags(bean, view), dim: dim(bean)}, () => go({bean})));
  return data.overview.boxes[data.beans.indexOf(view.bean)]?.box;
}

function drawFiles(view, go) {
  const files = data.overview.boxes;
  const cyclic = new Set(view.cycles ? data.beans.filter(inCycle).map(bean => bean.file) : []);
  for (const line of data.overview.lines) {
    drawLine("M" + line.points.join(" "), line.label, {lit: [line.from, line.to].some(end => files[end].file === view.file)});
  }
  for (const each of files) {
    drawBox(each.box, each, {broken: each.broken, cyclic: cyclic.has(each.file), chosen: each.file === view.file}, () => go({file: each.file}));
  }
  return files.find(each => each.file === view.file)?.box;
}

/** Each step is a column. A long one ends in a box that shows more of it. */
function drawNeighbourhood(view, go) {
  const columns = new Map();
  for (const [bean, step] of neighbourhood(view.bean, view.depth)) (columns.get(step) ?? columns.set(step, []).get(step)).push(bean);
  const boxes = new Map(), more = [];
  let x = 0;
  for (const [, column] of [...columns].sort((a, b) => a[0] - b[0])) {
    const shown = column.sort((a, b) => b.broken - a.broken).slice(0, view.rows);
    const width = 22 + 7.9 * Math.min(data.widest, Math.max(10, ...shown.flatMap(bean => [bean.name.length, bean.caption.length * 0.86])));
    const box = row => [x, (row - shown.length / 2) * 52, width, 42];
    shown.forEach((bean, row) => boxes.set(bean, box(row)));
    if (column.length > shown.length) more.push([box(shown.length), column.length - shown.length]);
    x += width + 80;
  }
  for (const [bean, from] of boxes) {
    for (const arrow of bean.out.filter(each => boxes.has(each.to))) {
      drawLine(curve(from, boxes.get(arrow.to)), arrow.label, {...arrowFlags(arrow, view), dim: boxes.get(arrow.to)[0] <= from[0]});
    }
  }
  for (const [bean, box] of boxes) drawBox(box, bean, beanFlags(bean, view), () => go({bean}));
  for (const [box, count] of more) drawBox(box, {name: `${count} more`, caption: "show them"}, {missing: true}, () => go({...view, rows: view.rows * 4}));
  return boxes.get(view.bean);
}

/** A line leaves on the right. It enters on the left, unless it goes back or stays in its column. */
function curve([x1, y1, width1], [x2, y2, width2]) {
  const [start, end, bend] = x2 > x1 ? [x1 + width1, x2, -40] : [x2 < x1 ? x1 : x1 + width1, x2 + width2, 40];
  return `M${start} ${y1 + 21}C${start + (x2 < x1 ? -40 : 40)} ${y1 + 21} ${end + bend} ${y2 + 21} ${end} ${y2 + 21}`;
}
