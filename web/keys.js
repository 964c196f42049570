// The app gets only the keys that it uses; all others stay the browser's.
import { aboutDialog, canvas, fieldInput, fileInput } from './dom.js';

/** @type {Record<string, string>} */
const SHORTCUTS = { z: 'undo', Z: 'redo', y: 'redo', s: 'save-project' };

/**
 * @param {App} app
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether it was used.
 */
function handle(app, event) {
  if (event.altKey) return false;
  if (!event.ctrlKey && !event.metaKey) {
    const forCanvas = event.target === canvas || event.key === 'Escape' || /^[-+=0]$/.test(event.key);
    return forCanvas && app.key(event.key, event.shiftKey);
  }
  const letter = event.shiftKey ? event.key.toUpperCase() : event.key.toLowerCase();
  if (letter === 'o') fileInput.click();
  else if (Object.hasOwn(SHORTCUTS, letter)) app.command(SHORTCUTS[letter]);
  else return false;
  return true;
}

/** @param {App} app */
export function listenForKeys(app) {
  let backwards = false;
  // SDL would cancel every key, F5 and Ctrl+V too, so none reaches its listeners on the canvas.
  for (const type of /** @type {const} */ (['keydown', 'keypress', 'keyup'])) {
    addEventListener(type, (event) => {
      if (event.target === canvas) event.stopPropagation();
      if (type !== 'keydown' || event.target === fieldInput || aboutDialog.open) return;
      backwards = event.shiftKey;
      if (handle(app, event)) event.preventDefault();
      else if (event.key === 'Tab' && event.target !== canvas) enterOnFocus();
    }, true);
  }

  // Tabbing onto the canvas goes on to a control within it.
  function enterOnFocus() {
    const enter = () => app.key('Tab', backwards);
    canvas.addEventListener('focus', enter, { once: true });
    setTimeout(() => canvas.removeEventListener('focus', enter));
  }
}
