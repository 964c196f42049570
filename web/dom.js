/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
function element(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page lacks #${id}.`);
  return found;
}

export const canvas = element('canvas', HTMLCanvasElement);
export const fileInput = element('open', HTMLInputElement);
export const downloadButton = element('download', HTMLButtonElement);
export const fieldInput = element('field', HTMLInputElement);
export const aboutDialog = element('about', HTMLDialogElement);
export const printedSheet = element('print', HTMLElement);
export const announcer = element('announcer', HTMLElement);
const status = element('status', HTMLElement);

/**
 * @param {string} text
 * @param {boolean} busy
 */
export function setStatus(text, busy) {
  if (status.textContent !== text) status.textContent = text;
  if (status.getAttribute('aria-busy') !== String(busy)) status.setAttribute('aria-busy', String(busy));
}

/**
 * Lays an element over something on the canvas.
 * @param {HTMLElement} target
 * @param {{x: number, y: number, width: number, height: number}} box
 */
export function place(target, { x, y, width, height }) {
  Object.assign(target.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
