// The benchmark's native programs, which hold graphfit and its peers to one rule.
import { execFileSync } from 'node:child_process';

function linesFrom(program, words, input) {
  const output = execFileSync(`build/native/tests/bench_${program}`, words.map(String), { input, encoding: 'utf8', maxBuffer: 2 ** 30 });
  return output.split('\n').filter(Boolean).map((line) => JSON.parse(line));
}

/** What evaluate.cpp says of each of these drawings of the graph in `file`. */
export const figuresOf = (file, drawings) => linesFrom('evaluate', [file], drawings.map((drawing) => JSON.stringify(drawing)).join('\n'));

/** The candidates with their boxes and the edges between them, both heaviest first, and the starts of a flow. */
export const problemOf = (file) => linesFrom('problem', [file])[0];

/** What the paper's method removes from a network, by cause. */
export const removalsOf = (file, ...flags) => linesFrom('removals', [file, ...flags])[0];
