// Frames are drawn on demand, so an idle page uses no CPU.

// While Workers are busy, frames must leave them the cores, above all where WebGL runs in software.
const REPORT_INTERVAL_MS = 200;

export class Frames {
  /** @type {(() => boolean) | undefined} */
  #draw;
  #requested = false;
  #timer = 0;

  /** @param {() => boolean} draw Says whether it wants another frame. */
  start(draw) {
    this.#draw = draw;
    this.request();
  }

  get resting() {
    return !this.#requested && !this.#timer;
  }

  request() {
    if (this.#requested || !this.#draw) return;
    this.#requested = true;
    requestAnimationFrame(() => {
      this.#requested = false;
      clearTimeout(this.#timer);
      this.#timer = 0;
      if (this.#draw?.()) this.request();
    });
  }

  /** For news that can wait a moment. */
  requestSoon() {
    this.#timer ||= window.setTimeout(() => this.request(), REPORT_INTERVAL_MS);
  }
}
