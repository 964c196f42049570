import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const example = readFileSync(inProject('web/examples/fractions-simulated.json'), 'utf8');

test('the example is what the simulation prints', () => {
  assert.equal(execFileSync(process.execPath, [inProject('scripts/simulate-students.mjs')], { encoding: 'utf8' }), example);
});

test('every student begins at the task, and none appears from nowhere', () => {
  const { description, start, nodes, edges } = JSON.parse(example);
  assert.match(description, /^Simulated/);
  const total = (end, id) => edges.reduce((sum, edge) => sum + (edge[end] === id ? edge.weight : 0), 0);
  for (const { id, weight } of nodes) {
    assert.equal(weight, id === start ? 1000 : total('target', id));
    assert.ok(total('source', id) <= weight);
  }
});
