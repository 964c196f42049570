// Light or dark: the system's, until the user chooses.
const KEY = 'graphfit-theme';
const system = matchMedia('(prefers-color-scheme: dark)');

/** @type {string | null} */
let chosen = null;

function apply() {
  document.documentElement.dataset.theme = chosen ?? (system.matches ? 'dark' : 'light');
}

/** @param {() => void} onChange */
export function followTheme(onChange) {
  try {
    chosen = localStorage.getItem(KEY);
  } catch {
    // Storage is forbidden: follow the system.
  }
  apply();
  system.addEventListener('change', () => {
    apply();
    onChange();
  });
}

export function isDark() {
  return document.documentElement.dataset.theme === 'dark';
}

export function toggleTheme() {
  chosen = isDark() ? 'light' : 'dark';
  apply();
  try {
    localStorage.setItem(KEY, chosen);
  } catch {
    // Storage is forbidden: the choice lasts until the page is closed.
  }
}
