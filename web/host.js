// What the app asks of the browser: the other side of src/app/platform/browser.h.
// Bytes from the app are views into its memory, good only during the call.
import { Autosave } from './autosave.js';
import * as dom from './dom.js';
import { exportServices } from './exports.js';
import { fieldServices } from './field.js';
import { exampleFile } from './files.js';
import { textServices } from './text.js';
import { isDark, toggleTheme } from './theme.js';

/**
 * @typedef {object} Surroundings
 * @property {() => App} app
 * @property {WebGL2RenderingContext} gl
 * @property {import('./worker-pool.js').WorkerPool} pool
 * @property {import('./frames.js').Frames} frames
 * @property {File[][]} sources Each is the files that were opened together; the app knows them by index.
 * @property {(files: File[]) => void} open
 * @property {(text: string, busy: boolean) => void} setStatus
 */

/** @param {Surroundings} surroundings */
function jobServices({ app, pool, sources }) {
  /** @type {Map<number, () => void>} */
  const cancellers = new Map();

  /**
   * @param {number} job
   * @param {JobRequest} request
   */
  function start(job, request) {
    cancellers.set(job, pool.start(request, (report) => app().jobReported(job, report)));
  }

  return {
    /** @type {(job: number, source: number, settings: Bytes) => void} */
    startLoad(job, source, settings) {
      pool.hold();
      start(job, { kind: 'load', files: sources[source], settings: settings.slice() });
    },
    /** @type {(job: number, project: Bytes) => void} */
    startRecount: (job, project) => start(job, { kind: 'recount', project: project.slice() }),
    /** @type {(job: number, problem: Bytes, run: number) => void} */
    startRun: (job, problem, run) => start(job, { kind: 'run', problem: problem.slice(), run }),
    /** @type {(job: number, problem: Bytes) => void} */
    startSketch: (job, problem) => start(job, { kind: 'sketch', problem: problem.slice() }),
    /** @param {number} job */
    cancelJob(job) {
      cancellers.get(job)?.();
      cancellers.delete(job);
    },
  };
}

/** @param {Surroundings} surroundings */
function fileServices({ app, pool, sources, open }) {
  const autosave = new Autosave((state) => app().setAutosaveState(state));

  return {
    pickFiles: () => dom.fileInput.click(),
    /** @param {string} name */
    openExample: async (name) => open([await exampleFile(name)]),
    /** @type {(source: number) => string} */
    sourceName: (source) => sources[source].map((file) => file.name).join(', '),
    /** @type {(project: Bytes, source: number) => void} */
    autosave(project, source) {
      /** @type {JobRequest} */
      const request = { kind: 'write', project: project.slice() };
      autosave.save(() => pool.result(request), sources[source] ?? []);
    },
    clearAutosave: () => autosave.clear(),
  };
}

/** @param {Surroundings} surroundings */
function pageServices({ frames, pool, setStatus }) {
  const lessMotion = matchMedia('(prefers-reduced-motion: reduce)');
  const touchScreen = matchMedia('(any-pointer: coarse)');
  return {
    setStatus,
    isDark,
    toggleTheme,
    prefersLessMotion: () => lessMotion.matches,
    hasTouchScreen: () => touchScreen.matches,
    showAbout: () => dom.aboutDialog.showModal(),
    /** @param {boolean} urgent */
    requestFrame: (urgent) => (urgent ? frames.request() : frames.requestSoon()),
    /** @param {string} name */
    mark: (name) => performance.mark(`graphfit:${name}`),
    /** @param {string} name */
    markOncePainted(name) {
      requestAnimationFrame(() => {
        performance.mark(`graphfit:${name}`);
        pool.release();
      });
    },
    /** @param {string} name */
    setTitle: (name) => document.title === name || (document.title = name),
    /** @param {string} text */
    announce: (text) => (dom.announcer.textContent = text),
    /** @type {(id: string, x: number, y: number, width: number, height: number) => void} */
    placeTwin: (id, x, y, width, height) => dom.place(id === 'open' ? dom.fileInput : dom.downloadButton, { x, y, width, height }),
    /** Gives the canvas one pixel for each of the device's, whatever the zoom. */
    fitCanvas() {
      const box = dom.canvas.getBoundingClientRect();
      const [width, height] = [box.width, box.height].map((side) => Math.max(1, Math.round(side * devicePixelRatio)));
      if (dom.canvas.width !== width || dom.canvas.height !== height) Object.assign(dom.canvas, { width, height });
      return { width, height, ratio: devicePixelRatio };
    },
  };
}

/** @param {Surroundings} surroundings */
export function createHost(surroundings) {
  return {
    ...textServices(surroundings.gl),
    ...fieldServices,
    ...jobServices(surroundings),
    ...fileServices(surroundings),
    ...exportServices(surroundings.app, surroundings.pool),
    ...pageServices(surroundings),
  };
}
