import { execFileSync } from 'node:child_process';

import { figuresOf } from './figures.mjs';
import { draw } from './native.mjs';
import { change, megabytes, nameOf, table } from './report.mjs';

const PEERS = {
  network: { neato: 'graphviz', fCoSE: 'fcose' },
  flow: { dot: 'graphviz', elkjs: 'elk' },
};

const percent = (share) => `${share.toFixed(0)}%`;
const FIGURES = {
  'false islands': (run) => run.falseIslands,
  // Rounded down, so that 100% means all.
  'strongest ties': (run) => percent(Math.floor(run.strongestTies)),
  'in rank': (run) => percent(Math.floor(run.inRank)),
  score: (run) => run.score.toFixed(1),
  vertices: (run) => run.vertices,
  edges: (run) => run.edges,
  crossings: (run) => run.crossings,
  'through labels': (run) => run.throughLabels,
};
const COSTS = {
  'CPU seconds': (run) => (run.cpu_seconds < 0.005 ? '< 0.01' : run.cpu_seconds.toFixed(2)) + (run.all_cpu_seconds ? ` (${run.all_cpu_seconds.toFixed(1)})` : ''),
  'peak MB': (run) => megabytes(run.peak_bytes),
};
const cellsOf = (run, columns) => Object.values(columns).map((cell) => (run ? cell(run) : '–'));

function measure(file, ...flags) {
  const run = draw(file, ...flags);
  return { ...run, ...figuresOf(file, [run.output])[0] };
}

/** In a process of its own, so that the peak of memory is its own. Null if nothing fits. */
const measurePeer = (file, peer) => JSON.parse(execFileSync(process.execPath, ['tests/bench/peers.mjs', peer, file], { stdio: 'pipe', maxBuffer: 2 ** 30 }));

export function quality(files) {
  const columns = { ...FIGURES, ...COSTS };
  const row = table("Quality; a peer's time is that of its best page, and in brackets that of all tries", ['graph', 'method', ...Object.keys(columns)]);
  for (const file of files) {
    const search = measure(file);
    row([nameOf(file), 'search', ...cellsOf(search, columns)]);
    row(['', 'paper', ...cellsOf(measure(file, '--method', 'paper'), columns)]);
    for (const [name, peer] of Object.entries(PEERS[search.output.mode])) row(['', name, ...cellsOf(measurePeer(file, peer), columns)]);
  }
}

export function effort(files) {
  const row = table('Effort', ['graph', 'normal: score', 'quick: score', 'quick: time', 'best: score', 'best: time']);
  for (const file of files) {
    const [normal, ...others] = ['normal', 'quick', 'best'].map((level) => measure(file, '--effort', level));
    const relative = (run) => [change(run.score, normal.score), `${(run.cpu_seconds / normal.cpu_seconds).toFixed(1)}×`];
    row([nameOf(file), normal.score.toFixed(1), ...others.flatMap(relative)]);
  }
}

export function heaviest(files) {
  const row = table('Heaviest first', ['graph', '`--heaviest-first`', ...Object.keys(FIGURES)]);
  for (const file of files) {
    for (const value of ['on', 'off']) row([value === 'on' ? nameOf(file) : '', value, ...cellsOf(measure(file, `--heaviest-first=${value}`), FIGURES)]);
  }
}
