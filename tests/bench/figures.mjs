// Scores a drawing from its geometry alone, so that graphfit and Graphviz are held to one rule.
import { sum } from './report.mjs';

const MOST_CROSSINGS_PER_EDGE = 0.5;
const STEPS_PER_CURVE = 12;

const bezier = (points, t) =>
  points.length === 1 ? points[0] : bezier(points.slice(1).map(([x, y], i) => [points[i][0] * (1 - t) + x * t, points[i][1] * (1 - t) + y * t]), t);

export function pointsOf(path) {
  const line = [];
  for (const piece of path.split(/(?=[MLQC])/)) {
    const numbers = piece.slice(1).trim().split(' ').map(Number);
    const points = numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]));
    const from = line.at(-1);
    for (let step = 1; points.length > 1 && step < STEPS_PER_CURVE; step++) line.push(bezier([from, ...points], step / STEPS_PER_CURVE));
    line.push(points.at(-1));
  }
  return line;
}

const sideOf = (a, b, p) => (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
const within = (box, [x, y], by) => Math.abs(x - box.x) < box.width / 2 + by && Math.abs(y - box.y) < box.height / 2 + by;

function* meetings(first, second) {
  for (let i = 1; i < first.length; i++) {
    const [a, b] = [first[i - 1], first[i]];
    for (let j = 1; j < second.length; j++) {
      const [c, d] = [second[j - 1], second[j]];
      const [before, after] = [sideOf(a, b, c), sideOf(a, b, d)];
      if (before < 0 !== after < 0 && sideOf(c, d, a) < 0 !== sideOf(c, d, b) < 0) yield bezier([c, d], before / (before - after));
    }
  }
}

function passesThrough(line, box) {
  const [dx, dy] = [box.width / 2 - 0.1, box.height / 2 - 0.1];
  const border = [[-dx, -dy], [dx, -dy], [dx, dy], [-dx, dy], [-dx, -dy]].map(([x, y]) => [box.x + x, box.y + y]);
  return !meetings(line, border).next().done;
}

export function extentOf(points) {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [left, top, right, bottom] = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

const touch = (a, b) => Math.abs(a.x - b.x) <= (a.width + b.width) / 2 && Math.abs(a.y - b.y) <= (a.height + b.height) / 2;

function edgesOf(drawing) {
  const boxes = new Map(drawing.nodes.map((node) => [node.id, node]));
  const edges = drawing.edges.map(({ source, target, path, weight, bypass }) => {
    const line = pointsOf(path);
    return { line, extent: extentOf(line), ends: [boxes.get(source), boxes.get(target)], weight: bypass ? 0 : weight, crossed: [] };
  });
  edges.forEach((edge, index) => {
    edge.blocked = drawing.nodes.some((box) => !edge.ends.includes(box) && touch(box, edge.extent) && passesThrough(edge.line, box));
    for (const other of edges.slice(0, index).filter(({ extent }) => touch(extent, edge.extent))) {
      const shared = edge.ends.filter((box) => other.ends.includes(box));
      if ([...meetings(edge.line, other.line)].every((point) => shared.some((box) => within(box, point, 2)))) continue;
      edge.crossed.push(other);
      other.crossed.push(edge);
    }
  });
  return edges;
}

/** Those that pass through no label, less the lightest per crossing until few enough crossings remain. */
function readable(edges) {
  const kept = new Set(edges.filter((edge) => !edge.blocked));
  for (;;) {
    const counts = [...kept].map((edge) => ({ edge, count: edge.crossed.filter((other) => kept.has(other)).length }));
    if (sum(counts.map(({ count }) => count)) / 2 <= MOST_CROSSINGS_PER_EDGE * kept.size) return [...kept];
    const cheaper = (a, b) => (b.edge.weight / b.count < a.edge.weight / a.count ? b : a);
    kept.delete(counts.filter(({ count }) => count > 0).reduce(cheaper).edge);
  }
}

const weightOf = (items) => sum(items.map((item) => item.weight));

/** `drawing` has the nodes and edges of drawing JSON. */
export function figuresOf(graph, drawing) {
  const edges = edgesOf(drawing);
  const vertexShare = weightOf(drawing.nodes) / weightOf(graph.vertices);
  const edgeShare = graph.edges.length ? weightOf(readable(edges)) / weightOf(graph.edges) : 1;
  const heaviest = edges.reduce((most, edge) => Math.max(most, edge.weight), 0) || 1;
  return {
    score: 100 * Math.sqrt(vertexShare * edgeShare),
    vertices: drawing.nodes.length,
    edges: edges.length,
    vertexWeight: 100 * vertexShare,
    edgeWeight: (100 * weightOf(edges)) / weightOf(graph.edges),
    crossings: sum(edges.map((edge) => edge.crossed.length)) / 2,
    crossingWeight: sum(edges.map((edge) => edge.weight * weightOf(edge.crossed))) / 2 / heaviest,
  };
}
