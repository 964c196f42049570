// Wheels, trackpads and two-finger gestures. SDL handles the mouse and the first finger.
import { canvas } from './dom.js';

const PIXELS_PER_DELTA = [1, 32, 600];
const GESTURE_GAP_MS = 150;

/** @param {App} app */
function listenForWheel(app) {
  let last = -Infinity;
  let notched = false;
  addEventListener('wheel', (event) => {
    if (event.target !== canvas) return;
    event.preventDefault();
    event.stopPropagation();
    const unit = PIXELS_PER_DELTA[event.deltaMode];
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
    // A trackpad starts gently; a mouse wheel with a whole notch, and it never goes sideways.
    if (event.timeStamp - last > GESTURE_GAP_MS) notched = unit > 1 || Math.abs(dy) >= 50;
    notched &&= dx === 0;
    last = event.timeStamp;
    // A pinch on a trackpad arrives as Ctrl+wheel.
    if (event.ctrlKey || event.metaKey) app.gesture(event.x, event.y, 0, 0, Math.exp(-dy / (notched ? 500 : 100)), false);
    else app.wheel(event.x, event.y, dx, dy, notched);
  }, { capture: true, passive: false });
}

/** @param {App} app */
function listenForPinch(app) {
  /** @type {{x: number, y: number, spread: number} | undefined} */
  let before;
  for (const type of /** @type {const} */ (['touchstart', 'touchmove', 'touchend', 'touchcancel'])) {
    canvas.addEventListener(type, ({ touches }) => {
      if (touches.length !== 2) return (before = undefined);
      const [a, b] = touches;
      const spread = Math.max(1, Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY));
      const now = { x: (a.clientX + b.clientX) / 2, y: (a.clientY + b.clientY) / 2, spread };
      before ??= now;
      app.gesture(now.x, now.y, now.x - before.x, now.y - before.y, now.spread / before.spread, true);
      before = now;
    }, { passive: true });
  }
}

/**
 * @param {App} app
 * @param {() => void} wake
 */
export function listenForGestures(app, wake) {
  listenForWheel(app);
  listenForPinch(app);
  for (const type of ['mousemove', 'mousedown', 'mouseleave', 'touchstart', 'touchmove', 'touchend', 'touchcancel']) {
    canvas.addEventListener(type, wake, { passive: true });
  }
  addEventListener('mouseup', wake);
  // SDL cancels the press, and with it the browser's own move of the focus.
  canvas.addEventListener('pointerdown', () => canvas.focus({ preventScroll: true }));
  canvas.addEventListener('contextmenu', (event) => event.preventDefault());
}
