// Browsers optimise WebAssembly only once it has run for a while. So the Workers fit a graph of each kind while the
// user looks for a file, and the user's first fit is faster.
import { exampleFile } from './files.js';

// Several pages' worth, or the loops over a whole graph would not run long enough.
const STEPS = 2000;

/** A tree with three ways on from each step, and a few ways across. */
function largeFlow() {
  const weightOf = (/** @type {number} */ step) => Math.ceil(STEPS / (step + 1));
  const nodes = Array.from({ length: STEPS }, (_, step) => ({ id: `s${step}`, label: `Step ${step}`, weight: weightOf(step) }));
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
    { kind: 'warm-up', sample: encoder.encode(network), rounds: 1 },
    // A flow's time is spread over many more functions, each of which takes longer to get the browser's attention.
    { kind: 'warm-up', sample: encoder.encode(largeFlow()), rounds: 4 },
  ];
}
