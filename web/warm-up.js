// Browsers optimise WebAssembly only once it has run for a while. So the Workers fit a graph of each kind while the
// user looks for a file, and the user's first fit is faster.
import { exampleFile } from './files.js';

// Short, since a Worker that is still warming up when a file comes has to be replaced. A network's time goes into a few
// loops, which are soon optimised. A flow's is spread over hundreds of functions.
const NETWORK_MS = 400;
const FLOW_MS = 1000;
// Several pages' worth, or the loops over a whole graph would not run long enough.
const STEPS = 2000;

/** A tree with three ways on from each step, and a few ways across. Few of its long labels fit, so a fit is soon done. */
function largeFlow() {
  const weightOf = (/** @type {number} */ step) => Math.ceil(STEPS / (step + 1));
  const nodes = Array.from({ length: STEPS }, (_, step) => ({ id: `s${step}`, label: `The step with number ${step}`, weight: weightOf(step) }));
  const edges = nodes.slice(1).flatMap(({ id, weight }, before) => {
    const parent = Math.floor(before / 3);
    return (before % 10 === 9 ? [parent, parent + 1] : [parent]).map((source) => ({ source: nodes[source].id, target: id, weight }));
  });
  return JSON.stringify({ directed: true, nodes, edges });
}

/** @returns {Promise<WarmUp[]>} */
export async function warmUpJobs() {
  const network = await (await exampleFile('les-miserables')).text();
  const encoder = new TextEncoder();
  return [
    { kind: 'warm-up', sample: encoder.encode(network), milliseconds: NETWORK_MS },
    { kind: 'warm-up', sample: encoder.encode(largeFlow()), milliseconds: FLOW_MS },
  ];
}
