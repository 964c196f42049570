// (module (func (result v128) (i8x16.splat (i32.const 0))))
const SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11];
const UPDATE = 'Use a current version of Chrome, Edge, Firefox or Safari.';

/**
 * The canvas's context. Throws, saying why, if this browser cannot run the page.
 * @param {HTMLCanvasElement} canvas
 */
export function requireBrowser(canvas) {
  if (typeof WebAssembly !== 'object') throw new Error(`this browser has no WebAssembly. ${UPDATE}`);
  if (!WebAssembly.validate(new Uint8Array(SIMD_PROBE))) throw new Error(`this browser lacks WebAssembly SIMD. ${UPDATE}`);
  if (typeof DecompressionStream !== 'function') throw new Error(`this browser is too old. ${UPDATE}`);
  // SDL later gets this same context, whatever attributes it asks for.
  const gl = canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false, stencil: false });
  if (!gl) throw new Error(`WebGL 2 is not available. Turn on graphics acceleration in the browser's settings. ${UPDATE}`);
  return gl;
}
