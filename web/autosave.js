// Keeps the work in IndexedDB. The names here and the record's shape are read by every later release.
const DATABASE = 'graphfit';
const STORE = 'autosave';
const KEY = 'work';

/**
 * @typedef {object} SavedWork
 * @property {Bytes} project A project file.
 * @property {{name: string, bytes: ArrayBuffer}[]} sources The files it was read from, to read them another way.
 */

/** @type {Promise<IDBDatabase> | undefined} */
let opening;

/**
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => IDBRequest<T>} act
 * @returns {Promise<T>}
 */
async function transact(mode, act) {
  opening ??= new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
  const transaction = (await opening).transaction(STORE, mode);
  const request = act(transaction.objectStore(STORE));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** @returns {Promise<{project: File, sources: File[]} | undefined>} */
export async function savedWork() {
  /** @type {SavedWork | undefined} */
  const work = await transact('readonly', (store) => store.get(KEY)).catch(() => undefined);
  if (!work?.project) return undefined;
  const sources = (work.sources ?? []).map(({ name, bytes }) => new File([bytes], name));
  return { project: new File([work.project], 'The autosave'), sources };
}

/** Does one thing at a time, and of those that wait only the latest. */
export class Autosave {
  #onState;
  #running = false;
  /** @type {(() => Promise<string>) | undefined} */
  #waiting;

  /** @param {(state: string) => void} onState Gets saving, saved, cleared, full, forbidden or failed. */
  constructor(onState) {
    this.#onState = onState;
  }

  /**
   * @param {() => Promise<Bytes>} writeProject
   * @param {File[]} files
   */
  save(writeProject, files) {
    this.#enqueue(async () => {
      const project = await writeProject().catch(() => undefined);
      if (!project) return 'failed';
      const sources = await Promise.all(files.map(async (file) => ({ name: file.name, bytes: await file.arrayBuffer() })));
      await transact('readwrite', (store) => store.put({ project, sources }, KEY));
      return 'saved';
    });
  }

  clear() {
    this.#enqueue(async () => {
      await transact('readwrite', (store) => store.delete(KEY));
      return 'cleared';
    });
  }

  /** @param {() => Promise<string>} task */
  async #enqueue(task) {
    this.#waiting = task;
    if (this.#running) return;
    this.#running = true;
    // The app is the caller, and is not to be entered twice.
    await Promise.resolve();
    this.#onState('saving');
    let state = '';
    while (this.#waiting) {
      const next = this.#waiting;
      this.#waiting = undefined;
      state = await next().catch((error) => (error?.name === 'QuotaExceededError' ? 'full' : 'forbidden'));
    }
    this.#running = false;
    this.#onState(state);
  }
}
