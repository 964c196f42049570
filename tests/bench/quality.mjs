import { execFileSync } from 'node:child_process';

import { figuresOf } from './figures.mjs';
import { draw, readGraph } from './native.mjs';
import { change, megabytes, nameOf, sum, table } from './report.mjs';

export function quality(files) {
  const row = table('Quality', ['graph', 'method', 'score', 'vertices', 'edges', 'crossings', 'CPU seconds', 'peak MB']);
  for (const file of files) {
    const graph = readGraph(file);
    const by = (method) => {
      const run = draw(file, '--method', method);
      return { ...run, ...figuresOf(graph, run.output) };
    };
    // In a process of its own, so that the peak of memory is its own.
    const graphviz = JSON.parse(execFileSync(process.execPath, ['tests/bench/graphviz.mjs', file], { stdio: ['ignore', 'pipe', 'ignore'] }));
    for (const [method, run] of Object.entries({ search: by('search'), paper: by('paper'), Graphviz: graphviz })) {
      const figures = [run.score.toFixed(1), run.vertices, run.edges, run.crossings, run.cpu_seconds.toFixed(2), megabytes(run.peak_bytes)];
      row([method === 'search' ? nameOf(file) : '', method, ...figures]);
    }
  }
}

export function effort(files) {
  const row = table('Effort', ['graph', 'normal: score', 'quick: score', 'quick: time', 'best: score', 'best: time']);
  for (const file of files) {
    const [normal, ...others] = ['normal', 'quick', 'best'].map((level) => draw(file, '--effort', level));
    const score = (run) => run.output.summary.score;
    const relative = (run) => [change(score(run), score(normal)), `${(run.cpu_seconds / normal.cpu_seconds).toFixed(1)}×`];
    row([nameOf(file), score(normal).toFixed(1), ...others.flatMap(relative)]);
  }
}

function selectionOf(graph, drawing) {
  const ids = new Set(drawing.nodes.map((node) => node.id));
  const isShown = graph.vertices.map((vertex) => ids.has(vertex.id));
  const heaviestLeftOut = graph.vertices.reduce((most, { weight }, index) => (isShown[index] ? most : Math.max(most, weight)), -1);
  const between = graph.edges.filter((edge) => isShown[edge.source] && isShown[edge.target]);
  const drawn = sum(drawing.edges.map((edge) => edge.weight)) / sum(between.map((edge) => edge.weight)) || 0;
  const unbroken = graph.vertices.filter((vertex) => vertex.weight > heaviestLeftOut).length;
  return `${drawing.summary.score.toFixed(1)}; ${unbroken} of ${ids.size}; ${(100 * drawn).toFixed(0)}%`;
}

export function heaviest(files) {
  const row = table('Score; vertices that outweigh all that are left out; edge weight drawn between those shown', ['graph', 'default', '--heaviest-first']);
  for (const file of files) {
    const graph = readGraph(file);
    row([nameOf(file), ...[draw(file), draw(file, '--heaviest-first')].map((run) => selectionOf(graph, run.output))]);
  }
}
