// Saves each tab's work under a key of its own. A tab holds a Web Lock on that key, which tells others that it is
// open, and notes the key in its sessionStorage, to find it again after a reload.
import { deleteWorks, listWorks, readWork, writeWork } from './saved-work.js';

const PREFIX = 'graphfit-autosave:';
const MOST_CLOSED_WORKS = 10;
// The page from before a reload may take a moment to let go.
const LONGEST_WAIT_FOR_LOCK_MS = 1000;

/** @param {string} [key] Becomes the key of this tab's work. */
function keyOfThisTab(key) {
  try {
    if (key) sessionStorage.setItem(PREFIX, key);
    return sessionStorage.getItem(PREFIX);
  } catch {
    return null;
  }
}

/** The saved works that no tab has open, newest first. */
async function closedWorks() {
  const locks = await navigator.locks?.query().catch(() => undefined);
  const held = locks?.held?.map(({ name }) => name) ?? [];
  return (await listWorks()).filter(({ key }) => key !== keyOfThisTab() && !held.includes(PREFIX + key));
}

/** A key that only this tab writes to: the one that it asked for if that is free, else a new one. */
class Slot {
  release = () => {};
  isWritten = false;

  /** @param {string} [wanted] */
  constructor(wanted) {
    this.key = this.#claim(wanted);
  }

  /** @param {string} [wanted] */
  async #claim(wanted) {
    if (wanted && (await this.#lock(wanted))) return wanted;
    const key = `work-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;
    await this.#lock(key);
    return key;
  }

  /** @param {string} key */
  #lock(key) {
    return new Promise((resolve) => {
      const hold = () => new Promise((release) => {
        this.release = () => release(undefined);
        resolve(true);
      });
      // Pages that are served without HTTPS have no locks.
      if (!navigator.locks) resolve(false);
      else navigator.locks.request(PREFIX + key, { signal: AbortSignal.timeout(LONGEST_WAIT_FOR_LOCK_MS) }, hold).catch(() => resolve(false));
    });
  }
}

/** @type {Record<string, string>} */
const STATE_AFTER = { QuotaExceededError: 'full', SecurityError: 'forbidden' };

/** Does one thing at a time, and of those that wait for one slot only the latest. */
export class Autosave {
  #onState;
  #slot = new Slot();
  /** Whether the slot holds the work of another tab, which a new file must not replace. */
  #isInherited = false;
  #running = false;
  /** @type {Map<Slot, () => Promise<string>>} */
  #waiting = new Map();
  #retry = () => {};

  /** @param {(state: string) => void} onState Gets saving, saved, cleared, full, forbidden or failed. */
  constructor(onState) {
    this.#onState = onState;
    document.addEventListener('visibilitychange', () => this.#retry());
  }

  /** For a page that starts: its own work after a reload, else the latest of a closed tab, else a copy of the latest. */
  async restore() {
    try {
      const own = keyOfThisTab();
      const key = own ?? ((await closedWorks())[0] ?? (await listWorks())[0])?.key;
      const work = key && (await readWork(key));
      if (!work) return undefined;
      keyOfThisTab(key);
      this.#moveTo(new Slot(key), !own);
      return work;
    } catch {
      return undefined;
    }
  }

  closedWorks() {
    return closedWorks().catch(() => []);
  }

  /**
   * Changes go to a copy, so that neither that work nor this tab's present one is overwritten.
   * @param {string} key
   */
  async reopen(key) {
    const work = await readWork(key);
    if (!work) throw new Error('That work is no longer saved in this browser.');
    keyOfThisTab(key);
    this.#moveTo(new Slot(), false);
    return work;
  }

  beforeNewFile() {
    if (this.#isInherited) this.#moveTo(new Slot(), false);
  }

  /**
   * @param {string} name
   * @param {() => Promise<Bytes>} writeProject
   * @param {File[]} files
   */
  save(name, writeProject, files) {
    const slot = this.#slot;
    this.#enqueue(slot, async () => {
      const [key, project] = await Promise.all([slot.key, writeProject()]);
      await writeWork({ key, name, time: Date.now() }, project, files);
      if (slot === this.#slot) keyOfThisTab(key);
      if (!slot.isWritten) await deleteWorks((await closedWorks()).slice(MOST_CLOSED_WORKS).map((work) => work.key));
      slot.isWritten = true;
      return 'saved';
    });
  }

  /** All but what other tabs have open. */
  clear() {
    const slot = this.#slot;
    this.#enqueue(slot, async () => {
      const own = await slot.key;
      keyOfThisTab(own);
      await deleteWorks([own, ...(await closedWorks()).map(({ key }) => key)]);
      return 'cleared';
    });
  }

  /**
   * @param {Slot} slot
   * @param {boolean} isInherited
   */
  #moveTo(slot, isInherited) {
    const left = this.#slot;
    left.key.then(() => left.release());
    this.#slot = slot;
    this.#isInherited = isInherited;
  }

  /**
   * @param {Slot} slot
   * @param {() => Promise<string>} task
   */
  async #enqueue(slot, task) {
    this.#waiting.set(slot, task);
    if (this.#running) return;
    this.#running = true;
    // The app is the caller, and is not to be entered twice.
    await Promise.resolve();
    this.#onState('saving');
    let state = '';
    for (const [target, next] of this.#waiting) {
      this.#waiting.delete(target);
      this.#retry = () => {};
      state = await next().catch((error) => {
        this.#retry = () => this.#running || this.#enqueue(target, next);
        return STATE_AFTER[error?.name] ?? 'failed';
      });
    }
    this.#running = false;
    this.#onState(state);
  }
}
