/**
 * Starts an Emscripten module from code that is already compiled, so that Workers share one compilation.
 * @param {ModuleFactory} create
 * @param {WebAssembly.Module} code
 * @param {object} [properties]
 * @returns {Promise<unknown>} The module's functions, and its `memory`.
 */
export function instantiate(create, code, properties = {}) {
  return new Promise((resolve, reject) => {
    /** @type {unknown} Taken from the instance, as versions of Emscripten differ in what they export. */
    let memory;
    create({
      ...properties,
      // Without this, Emscripten works out the code's address from import.meta, which a bundle lacks.
      locateFile: (/** @type {string} */ name) => name,
      /**
       * @param {WebAssembly.Imports} imports
       * @param {(instance: WebAssembly.Instance, code: WebAssembly.Module) => void} receive
       */
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(code, imports).then((instance) => {
          memory = Object.values(instance.exports).find((item) => item instanceof WebAssembly.Memory);
          receive(instance, code);
        }).catch(reject);
        return {};
      },
    }).then((module) => resolve(Object.assign(/** @type {object} */ (module), { memory })), reject);
  });
}
