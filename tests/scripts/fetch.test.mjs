// graphfit_fetch on its upstream path, with an archive on disk.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';

import { scratchFolder } from '../cli/support.mjs';

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const WRONG = sha256('something else');
const HEADER = 'int answer();\n';

const upstream = scratchFolder();
mkdirSync(join(upstream, 'library'));
writeFileSync(join(upstream, 'library/library.h'), HEADER);
execFileSync('tar', ['-czf', 'library.tar.gz', 'library'], { cwd: upstream });

function fetchWith(pin) {
  const cache = scratchFolder();
  const script = join(cache, 'fetch.cmake');
  writeFileSync(script, `cmake_minimum_required(VERSION 3.24)
    include("${resolve('cmake/Fetch.cmake')}")
    graphfit_fetch(library VERSION 1 SHA256 ${WRONG} UPSTREAM "file://${upstream}/library.tar.gz" ${pin})`);
  const { status, stderr } = spawnSync('cmake', [`-DGRAPHFIT_CACHE=${cache}`, '-DGRAPHFIT_FETCH_WITH_APT=OFF', '-P', script], { encoding: 'utf8' });
  assert.equal(existsSync(join(cache, 'library-1/library.h')), status === 0, stderr);
  return stderr.replace(/\s+/g, ' ');
}

test('an archive is unpacked only if it has the pinned hash', () => {
  assert.equal(fetchWith(`UPSTREAM_SHA256 ${sha256(readFileSync(join(upstream, 'library.tar.gz')))}`), '');
  assert.match(fetchWith(`UPSTREAM_SHA256 ${WRONG}`), /is not the pinned/);
});

test('or if the files that are used have theirs', () => {
  assert.equal(fetchWith(`USED *.h USED_SHA256 ${sha256(`${sha256(HEADER)}  library.h\n`)}`), '');
  assert.match(fetchWith(`USED *.h USED_SHA256 ${WRONG}`), /does not hold the pinned files/);
});

test('a dependency without a hash is refused', () => {
  assert.match(fetchWith(''), /needs a pinned hash/);
});
