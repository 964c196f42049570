// The best A4 page that a patient user gets from another layout library: the k heaviest vertices, over many k and tunings.
// usage: peers.mjs graphviz|elk|fcose FILE [OUTPUT.svg]
// Prints the page's figures as JSON. Only Graphviz writes SVG.
// A peer's layOut gives the drawing's width and height, a centre for each vertex, and its edges with their paths.
import { writeFileSync } from 'node:fs';

import { figuresOf, problemOf } from './figures.mjs';

const MM = 72 / 25.4;
const ROOM = { width: 277 * MM, height: 190 * MM };
/** A cut that does not fit may be followed by a larger one that does, above all among cuts of fewer than FEW vertices. */
const STRIDES = [{ growth: 0.25, mostMisses: 2 }, { growth: 0.02, mostMisses: 8 }];
const FEW = 30;

/** So far. A peer that runs in other processes keeps its own count. */
const usageOf = (peer) => peer.usage?.() ?? { seconds: (process.cpuUsage().user + process.cpuUsage().system) / 1e6, peakBytes: 1024 * process.resourceUsage().maxRSS };

/** In a flow, each comes after a vertex that leads to it. */
function heaviestFirst({ vertices, edges, starts }) {
  if (!starts.length) return [...vertices.keys()];
  const followers = vertices.map(() => []);
  for (const { source, target } of edges) followers[source].push(target);
  const taken = new Set();
  const reached = new Set(starts);
  while (reached.size) {
    const vertex = taken.size ? Math.min(...reached) : starts[0];
    reached.delete(vertex);
    taken.add(vertex);
    for (const follower of followers[vertex]) if (!taken.has(follower)) reached.add(follower);
  }
  return [...taken];
}

/** These vertices and the heaviest edges between them, whose ends are renumbered to index them. */
function cutOf(problem, chosen, edgesPerVertex = Infinity) {
  const places = new Map(chosen.map((vertex, place) => [vertex, place]));
  const between = problem.edges.filter(({ source, target }) => places.has(source) && places.has(target));
  return {
    vertices: chosen.map((vertex) => problem.vertices[vertex]),
    edges: between.slice(0, edgesPerVertex * chosen.length).map(({ source, target }) => ({ source: places.get(source), target: places.get(target) })),
  };
}

const overlap = (a, b) => Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;

/** As drawing JSON, with what it took; nothing if it is too large or boxes overlap. */
async function attempt(peer, problem, chosen, tuning) {
  const cut = cutOf(problem, chosen, tuning.edgesPerVertex);
  const began = usageOf(peer).seconds;
  const laidOut = await peer.layOut(cut, tuning, ROOM);
  const seconds = usageOf(peer).seconds - began;
  if (!laidOut || laidOut.width > ROOM.width || laidOut.height > ROOM.height) return undefined;
  const drawing = {
    start: problem.vertices[problem.starts[0]]?.id,
    nodes: cut.vertices.map((vertex, index) => ({ ...vertex, ...laidOut.centres[index] })),
    edges: laidOut.edges.map(({ source, target, path }) => ({ source: cut.vertices[source].id, target: cut.vertices[target].id, path })),
  };
  const overlaps = drawing.nodes.some((box, index) => drawing.nodes.slice(0, index).some((other) => overlap(box, other)));
  return overlaps ? undefined : { drawing, seconds, cut, tuning };
}

/** Grows k in long strides until it keeps missing, and then in short ones from the last k that fitted. */
async function pagesThatFit(peer, problem, order, tuning) {
  const pages = [];
  const fits = async (count) => {
    const page = await attempt(peer, problem, order.slice(0, count), tuning);
    if (page) pages.push(page);
    return Boolean(page);
  };
  let largest = 0;
  for (const { growth, mostMisses } of STRIDES) {
    for (let count = largest, misses = 0; count < order.length && misses < mostMisses; ) {
      count = Math.min(order.length, count + Math.max(2, Math.round(growth * count)));
      if (await fits(count)) [largest, misses] = [count, 0];
      else if (count >= FEW) misses++;
    }
  }
  return pages;
}

const [name, file, output] = process.argv.slice(2);
const peer = (await import(`./${name}.mjs`)).loadPeer();
const problem = problemOf(file);
const order = heaviestFirst(problem);
const began = usageOf(peer).seconds;
const pages = [];
for (const tuning of peer.tunings(problem.starts.length > 0)) pages.push(...(await pagesThatFit(peer, problem, order, tuning)));
const allSeconds = usageOf(peer).seconds - began;
const scored = figuresOf(file, pages.map(({ drawing }) => drawing)).map((figures, index) => ({ figures, ...pages[index] }));
const [best] = scored.sort((a, b) => b.figures.score - a.figures.score);
const costs = { cpu_seconds: best?.seconds, all_cpu_seconds: allSeconds, peak_bytes: usageOf(peer).peakBytes };
console.log(JSON.stringify(best ? { ...best.figures, ...costs, tuning: best.tuning } : null));
if (output) writeFileSync(output, peer.svg(best.cut, best.tuning));
