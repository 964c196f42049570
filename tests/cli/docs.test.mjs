import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { test } from 'node:test';

import { scratchFolder } from './support.mjs';

const pagesIn = (folder) => readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
  entry.isDirectory() ? pagesIn(join(folder, entry.name)) : [join(folder, entry.name)].filter((path) => path.endsWith('.md')));
const PAGES = ['README.md', ...pagesIn('docs')];
const textOf = (page) => readFileSync(page, 'utf8');

/** These build, install or test the project, which other stages of run-tests.sh do; here they need only exist. */
const RUN_ELSEWHERE = /^(sudo |\.\/(build-wasm|run-tests)\.sh|scripts\/|tests\/|cmake |emcmake )/;

test('the table of flags is the one that the settings give', () => {
  const table = execFileSync(process.execPath, ['scripts/settings-table.mjs'], { encoding: 'utf8' }).trim();
  assert.match(table, /`--max-crossings`.*`0\.5`/);
  assert.ok(textOf('docs/command-line.md').includes(table), 'Put the output of `node scripts/settings-table.mjs` into docs/command-line.md.');
});

for (const page of PAGES) {
  test(`the commands in ${page} run`, () => {
    const folder = scratchFolder();
    for (const name of ['web', 'build', 'benchmark.sh']) symlinkSync(resolve(name), join(folder, name));
    const env = { ...process.env, PATH: resolve('build/native') + delimiter + process.env.PATH };
    const blocks = [...textOf(page).matchAll(/^```sh\n([^]*?)^```/gm)].map(([, block]) => block.replaceAll('\\\n', ' '));
    for (const command of blocks.flatMap((block) => block.trim().split('\n'))) {
      const [program] = command.split(' ');
      if (RUN_ELSEWHERE.test(command)) {
        assert.ok(!program.includes('/') || existsSync(program), command);
        continue;
      }
      const { status, stderr } = spawnSync('bash', ['-o', 'pipefail', '-c', command], { cwd: folder, env, encoding: 'utf8' });
      assert.equal(status, 0, `${command}\n${stderr}`);
    }
  });

  test(`the files that ${page} names exist`, () => {
    const links = [...textOf(page).matchAll(/\]\((?!https?:)([^)#]+)[^)]*\)/g)].map(([, link]) => join(dirname(page), link));
    const paths = [...textOf(page).matchAll(/`((?:src|tests|scripts|web|shaders|cmake)\/[\w./-]*)`/g)].map(([, path]) => path);
    const exists = (path) => ['', '.h', '.cpp'].some((ending) => existsSync(path + ending));
    assert.deepEqual([...links, ...paths].filter((path) => !exists(path)), []);
  });
}

test('the README lists every page of the docs', () => {
  assert.deepEqual(PAGES.slice(1).filter((page) => !textOf('README.md').includes(`(${page})`)), []);
});
