import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['build/', 'dist/', 'test-results/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  { files: ['web/**/*.js'], languageOptions: { globals: { ...globals.browser, WORKER_SCRIPT: 'readonly' } } },
  { ignores: ['web/**'], languageOptions: { globals: globals.node } },
  // These also hold functions that run in the page.
  { files: ['tests/**/*.{js,mjs}'], languageOptions: { globals: globals.browser } },
];
