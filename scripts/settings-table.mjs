// Prints the table of flags in docs/command-line.md, from the command line's own help.
import { execFileSync } from 'node:child_process';

/** @param {string} text */
const cell = (text) => text.replaceAll('|', '\\|').replaceAll('$', '\\$');

/**
 * @param {string} usage Such as `--margin <a length>  default: 10mm` or `--pin VERTEX=X,Y`.
 * @param {string} help
 */
function row(usage, help) {
  const [, flag, values, standard] = /^(\S+) ?<?(.*?)>?(?: {2}default: (.*))?$/.exec(usage) ?? [];
  return `| \`${flag}\` | ${cell(values)} | ${standard ? `\`${standard}\`` : ''} | ${cell(help)} |`;
}

const groups = execFileSync('build/native/graphfit', ['--help'], { encoding: 'utf8' }).trim().split('\n\n').slice(2);
for (const group of groups) {
  const [title, ...lines] = group.split('\n').map((line) => line.trim());
  const rows = lines.flatMap((line, i) => (i % 2 ? [] : [row(line, lines[i + 1])]));
  console.log([`### ${title}`, '', '| flag | values | default | meaning |', '| --- | --- | --- | --- |', ...rows, ''].join('\n'));
}
