/**
 * Starts an Emscripten module from code that is already compiled, so that Workers share one compilation.
 * @param {ModuleFactory} create
 * @param {WebAssembly.Module} code
 * @param {object} [properties]
 * @returns {Promise<unknown>}
 */
export function instantiate(create, code, properties = {}) {
  return new Promise((resolve, reject) => {
    create({
      ...properties,
      /**
       * @param {WebAssembly.Imports} imports
       * @param {(instance: WebAssembly.Instance) => void} receive
       */
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(code, imports).then(receive).catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
}
