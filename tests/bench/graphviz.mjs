// What Graphviz makes of the same graph. As a program: graphviz.mjs FILE OUTPUT.svg draws its best A4 page.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

import { Graphviz } from '@hpcc-js/wasm-graphviz';

import { extentOf, figuresOf, pointsOf } from './figures.mjs';
import { readGraph } from './native.mjs';

const MM = 72 / 25.4;
const ROOM = { width: 277 * MM, height: 190 * MM };
const MOST_EDGES_PER_VERTEX = 3;
const BOXES = 'node[shape=box fontname=Arial fontsize=10 width=0 height=0.195 margin="0.042,0.01" style=filled fillcolor=white]';
const GAPS = 'sep="+4.3" esep="+1.5" splines=true pack=5 packmode="node"';
const NETWORK_TUNINGS = ['overlap=vpsc edge[len=0.7]', 'overlap=vpsc', 'mode=ipsep overlap=ipsep edge[len=0.8]', 'overlap=prism overlap_scaling=0'].map((tuning) => `${GAPS} ${tuning}`);
const FLOW_TUNINGS = ['LR', 'TB'].map((direction) => `rankdir=${direction} nodesep=0.12 ranksep=0.25`);

export const engineFor = (graph) => (graph.start === null ? 'neato' : 'dot');

function dotSource(graph, vertices, edges, tuning) {
  const arrow = graph.directed ? '->' : '--';
  return [
    `${graph.directed ? 'digraph' : 'graph'} { ${tuning} ${BOXES} edge[penwidth=0.6 arrowsize=0.4]`,
    ...vertices.map((vertex) => `${vertex} [label=${JSON.stringify(graph.vertices[vertex].label)}]`),
    ...edges.map(({ source, target }) => `${source} ${arrow} ${target}`),
    '}',
  ].join('\n');
}

export const wholeSource = (graph) => dotSource(graph, [...graph.vertices.keys()], graph.edges, graph.start === null ? 'overlap=false' : 'rankdir=LR');

/** In a flow, each after a vertex that leads to it. */
function heaviestFirst(graph, count) {
  const byWeight = (a, b) => graph.vertices[b].weight - graph.vertices[a].weight;
  if (graph.start === null) return [...graph.vertices.keys()].sort(byWeight).slice(0, count);
  const taken = new Set([graph.start]);
  while (taken.size < count) {
    const reachable = graph.edges.filter(({ source, target }) => taken.has(source) && !taken.has(target));
    if (!reachable.length) break;
    taken.add(reachable.map(({ target }) => target).sort(byWeight)[0]);
  }
  return [...taken];
}

/** Nothing if it does not fit. */
function attempt(graphviz, graph, vertices, tuning) {
  const shown = new Set(vertices);
  const among = graph.edges.filter(({ source, target }) => shown.has(source) && shown.has(target)).sort((a, b) => b.weight - a.weight);
  const edges = graph.start === null ? among.slice(0, MOST_EDGES_PER_VERTEX * vertices.length) : among;
  const source = dotSource(graph, vertices, edges, tuning);
  const laidOut = JSON.parse(graphviz.layout(source, 'json0', engineFor(graph)));
  const nodes = laidOut.objects.map(({ name, pos, width, height }) => {
    const [x, y] = pos.split(',').map(Number);
    return { id: Number(name), x, y, width: 72 * width, height: 72 * height, weight: graph.vertices[name].weight };
  });
  const paths = (laidOut.edges ?? []).filter(({ pos }) => pos).map(({ tail, head, pos }) => {
    const ends = { source: nodes[tail].id, target: nodes[head].id };
    const points = pos.split(' ').filter((point) => !/^[es],/.test(point)).map((point) => point.replace(',', ' '));
    const path = points.map((point, i) => (i === 0 ? `M ${point}` : i % 3 === 1 ? `C ${point}` : point)).join(' ');
    return { ...ends, path, weight: edges.find((edge) => edge.source === ends.source && edge.target === ends.target).weight };
  });
  const corners = nodes.flatMap(({ x, y, width, height }) => [-0.5, 0.5].map((side) => [x + side * width, y + side * height]));
  const extent = extentOf([...corners, ...paths.flatMap(({ path }) => pointsOf(path))]);
  return extent.width <= ROOM.width && extent.height <= ROOM.height ? { ...figuresOf(graph, { nodes, edges: paths }), source } : undefined;
}

/** For each tuning, the k heaviest vertices for growing k until it has failed to fit four times running. */
function bestThatFits(graphviz, graph) {
  const order = heaviestFirst(graph, 400);
  let best = { score: 0, vertices: 0, edges: 0, crossings: 0 };
  for (const tuning of graph.start === null ? NETWORK_TUNINGS : FLOW_TUNINGS) {
    for (let k = 4, misses = 0; k < order.length + 4 && misses < 4; k += 4) {
      const result = attempt(graphviz, graph, order.slice(0, k), tuning);
      misses = result ? 0 : misses + 1;
      if (result?.score > best.score) best = result;
    }
  }
  return best;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [file, output] = process.argv.slice(2);
  const graph = readGraph(file);
  const graphviz = await Graphviz.load();
  const began = process.cpuUsage();
  const { source, ...figures } = bestThatFits(graphviz, graph);
  const { user, system } = process.cpuUsage(began);
  console.log(JSON.stringify({ ...figures, cpu_seconds: (user + system) / 1e6, peak_bytes: process.resourceUsage().maxRSS * 1024 }));
  if (output) writeFileSync(output, graphviz.layout(source, 'svg', engineFor(graph)));
}
