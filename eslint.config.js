import js from '@eslint/js';
import globals from 'globals';

/** Debian 12 has Node 18, which lacks these. */
const TOO_NEW = ['toSorted', 'toReversed', 'toSpliced', 'groupBy', 'withResolvers', 'fromAsync', 'isWellFormed', 'toWellFormed'];

export default [
  { ignores: ['build/', 'dist/', 'test-results/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  { rules: { 'no-restricted-properties': ['error', ...TOO_NEW.map((property) => ({ property, message: 'Node 18 lacks it.' }))] } },
  { files: ['web/**/*.js'], languageOptions: { globals: { ...globals.browser, WORKER_SCRIPT: 'readonly' } } },
  { ignores: ['web/**'], languageOptions: { globals: globals.node } },
  // These also hold functions that run in the page.
  { files: ['tests/**/*.{js,mjs}'], languageOptions: { globals: globals.browser } },
];
