// Graphviz as a peer: neato for networks and dot for flows.
import { runInNewContext } from 'node:vm';

import { Graphviz } from '@hpcc-js/wasm-graphviz';

const STYLE = 'node[shape=box fontname=Arial fontsize=10 width=0 height=0.195 margin="0.042,0.01" style=filled fillcolor=white] edge[penwidth=0.6 arrowsize=0.4]';
/** Half of graphfit's 3 mm round each box. */
const GAPS = 'sep="+4.55" esep="+1.5" splines=true pack=5 packmode="node"';
const NETWORK_OPTIONS = ['mode=ipsep overlap=ipsep', 'overlap=vpsc', 'overlap=prism overlap_scaling=0 edge[len=0.7]'];
const NETWORK_TUNINGS = [3, 2].flatMap((edgesPerVertex) => NETWORK_OPTIONS.map((options) => ({ engine: 'neato', edgesPerVertex, options: `${GAPS} edge[dir=none] ${options}` })));
const FLOW_TUNINGS = ['LR', 'TB'].map((direction) => ({ engine: 'dot', options: `rankdir=${direction} nodesep=0.12 ranksep=0.25` }));
/** On some cuts, mode=ipsep does not end. */
const PATIENCE_MS = 10_000;

export const engineFor = (graph) => (graph.start === null ? 'neato' : 'dot');

/** A vertex that has a size keeps it. */
function dotSource({ vertices, edges, directed = true }, options) {
  const sizeOf = ({ width, height }) => (width ? ` fixedsize=true width=${width / 72} height=${height / 72}` : '');
  return [
    `${directed ? 'digraph' : 'graph'} { ${options} ${STYLE}`,
    ...vertices.map((vertex, index) => `${index} [label=${JSON.stringify(vertex.label)}${sizeOf(vertex)}]`),
    ...edges.map(({ source, target }) => `${source} ${directed ? '->' : '--'} ${target}`),
    '}',
  ].join('\n');
}

export const wholeSource = (graph) => dotSource(graph, graph.start === null ? 'overlap=false' : 'rankdir=LR');

const numbersOf = (text) => text.split(',').map(Number);

function pathOf(spline) {
  const points = spline.split(' ').filter((point) => !/^[es],/.test(point)).map((point) => point.replace(',', ' '));
  return points.map((point, i) => (i === 0 ? `M ${point}` : i % 3 === 1 ? `C ${point}` : point)).join(' ');
}

export async function loadPeer() {
  let graphviz = await Graphviz.load();
  const withPatience = async (run) => {
    try {
      return runInNewContext('run()', { run }, { timeout: PATIENCE_MS });
    } catch (error) {
      if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      Graphviz.unload();
      graphviz = await Graphviz.load();
      return undefined;
    }
  };
  return {
    tunings: (isFlow) => (isFlow ? FLOW_TUNINGS : NETWORK_TUNINGS),
    async layOut(cut, { engine, options }) {
      // Without labels, whose widths Graphviz would only estimate.
      const blank = { ...cut, vertices: cut.vertices.map((vertex) => ({ ...vertex, label: '' })) };
      const output = await withPatience(() => graphviz.layout(dotSource(blank, options), 'json0', engine));
      if (!output) return undefined;
      const { bb, objects, edges = [] } = JSON.parse(output);
      const [left, top, right, bottom] = numbersOf(bb);
      return {
        width: right - left,
        height: bottom - top,
        centres: objects.map(({ pos }) => numbersOf(pos)).map(([x, y]) => ({ x, y })),
        edges: edges.filter(({ pos }) => pos).map(({ tail, head, pos }) => ({ source: tail, target: head, path: pathOf(pos) })),
      };
    },
    svg: (cut, { engine, options }) => graphviz.layout(dotSource(cut, options), 'svg', engine),
  };
}
