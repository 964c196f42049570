// Prints the table of flags in docs/command-line.md, from the command line's own help.
import { execFileSync } from 'node:child_process';

import { flagGroups } from './flags.mjs';

/** @param {string} text */
const cell = (text) => text.replaceAll('|', '\\|').replaceAll('$', '\\$');

for (const { title, flags } of flagGroups(execFileSync('build/native/graphfit', ['--help'], { encoding: 'utf8' }))) {
  const rows = flags.map(({ name, values, standard, meaning }) =>
    `| \`--${name}\` | ${cell(values)} | ${standard ? `\`${standard}\`` : ''} | ${cell(meaning)} |`);
  console.log([`### ${title}`, '', '| flag | values | default | meaning |', '| --- | --- | --- | --- |', ...rows, ''].join('\n'));
}
