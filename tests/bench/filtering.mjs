import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { medians, megabytes, ratio, table } from './report.mjs';

const ROWS = 100_000;
const EVENTS_PER_CASE = 8;

// Simulated, and seeded.
let state = 1;
const below = (count, skew = 1) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) ** skew * count);
const word = (number) => [...String(number)].map((digit) => 'bdfgklmnrs'[Number(digit)] + 'a').join('');
const author = (number) => `${word(number % 97)} ${word(number)}`;

const TABLES = {
  bibliography: {
    header: 'authors,title,year,type',
    row: (i) => [Array.from({ length: 2 + below(3) }, () => author(below(40_000, 2))).join('; '), `On the ${word(i)} of ${word(below(1e6))}`, 1990 + below(35), word(below(4))],
    condition: 'year>=2015',
  },
  'event log': {
    header: 'case,activity,time,channel',
    row: (i) => [Math.floor(i / EVENTS_PER_CASE), word(below(30, 2)), new Date(1.7e12 + i * 3e5).toISOString(), word(Math.floor(i / EVENTS_PER_CASE) % 3)],
    condition: 'time>=2024-06',
  },
  'edge list': {
    header: 'source,target,weight,year',
    row: () => [word(below(10_000, 3)), word(below(10_000)), 1 + below(9), 1990 + below(35)],
    condition: 'year>=2015',
  },
};

export async function filtering() {
  const row = table('Changing a filter on 100,000 rows, and its ratio to reading the file', ['table', 'file MB', 'seconds to read', 'a new filter', 'of that, on the page’s thread']);
  const folder = mkdtempSync(join(tmpdir(), 'graphfit-'));
  try {
    for (const [name, { header, row: cells, condition }] of Object.entries(TABLES)) {
      const file = join(folder, 'table.csv');
      writeFileSync(file, [header, ...Array.from({ length: ROWS }, (_, i) => cells(i))].join('\n'));
      const times = await medians(() => JSON.parse(execFileSync('build/native/tests/bench_recount', [file, condition], { encoding: 'utf8' })), 3);
      row([name, megabytes(statSync(file).size), times.reading.toFixed(2), ratio(times.filtering, times.reading), ratio(times.onPageThread, times.filtering)]);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
