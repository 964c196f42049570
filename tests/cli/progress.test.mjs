import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';

import { scratchFolder } from './support.mjs';

const COMMAND = `build/native/graphfit web/examples/les-miserables.json --effort quick --dpi 72 -o ${join(scratchFolder(), 'out.png')}`;

/** All that the command writes to a terminal of that width. */
function onTerminal(columns, command = COMMAND) {
  const { status, stdout } = spawnSync('script', ['-qec', `stty cols ${columns}; ${command}`, '/dev/null'], { encoding: 'utf8' });
  assert.equal(status, 0, stdout);
  return stdout;
}

const inPipe = () => spawnSync('sh', ['-c', COMMAND], { encoding: 'utf8' }).stderr;

test('on a terminal, each step has a bar that grows to the end', () => {
  const written = onTerminal(80);
  for (const [doing, leastSteps] of [['Reading', 2], ['Fitting', 10], ['Writing', 10]]) {
    const percents = [...written.matchAll(new RegExp(`\r${doing} \\[#*\\.*\\] (\\d+)%`, 'g'))].map(([, percent]) => Number(percent));
    assert.ok(percents.length >= leastSteps, `${doing}: ${percents}`);
    assert.deepEqual(percents, [...new Set(percents)].sort((a, b) => a - b));
    assert.equal(percents.at(-1), 100);
  }
});

test('the bar fits the terminal and leaves no trace on it', () => {
  for (const columns of [80, 24, 8]) {
    const lines = onTerminal(columns).split('\r\n').map((line) => line.split('\r'));
    for (const parts of lines) assert.ok(parts.slice(0, -1).every((bar) => bar.length < columns));
    const overwritten = (parts) => parts.reduce((shown, part) => part + shown.slice(part.length)).trimEnd();
    assert.equal(lines.map(overwritten).join('\n'), inPipe());
  }
});

test('a pipe gets no bar', () => {
  assert.match(inPipe(), /^(note: .*\n)*Showing .*\n$/);
  assert.doesNotMatch(onTerminal(80, `${COMMAND} 2>&1 | cat`), /Fitting|\r[^\n]/);
});
