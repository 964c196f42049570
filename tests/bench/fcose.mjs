// fCoSE, the force-directed layout of Cytoscape.js, as a peer for networks. It knows no page, so its positions are
// stretched to fill one.
import cytoscape from 'cytoscape';
import fcose from 'cytoscape-fcose';

const TUNINGS = [3, 2].flatMap((edgesPerVertex) =>
  [
    { idealEdgeLength: 50, nodeRepulsion: 4500 },
    { idealEdgeLength: 30, nodeRepulsion: 45000, gravity: 1, gravityRange: 1 },
    { idealEdgeLength: 100, nodeRepulsion: 450000, gravity: 1, gravityRange: 1 },
  ].map((options) => ({ edgesPerVertex, options })),
);
const AXES = { x: 'width', y: 'height' };

/** fCoSE takes no seed, and draws from Math.random. This is the generator of Park and Miller. */
function seedMathRandom() {
  let state = 1;
  Math.random = () => (state = (state * 48271) % 2147483647) / 2147483647;
}

function positionsOf({ vertices, edges }, options) {
  const graph = cytoscape({
    headless: true,
    styleEnabled: true,
    style: [{ selector: 'node', style: { shape: 'rectangle', width: 'data(width)', height: 'data(height)' } }],
    elements: [
      ...vertices.map(({ width, height }, index) => ({ data: { id: `v${index}`, width, height } })),
      ...edges.map(({ source, target }, index) => ({ data: { id: `e${index}`, source: `v${source}`, target: `v${target}` } })),
    ],
  });
  graph.layout({ name: 'fcose', quality: 'proof', animate: false, fit: false, ...options }).run();
  const positions = graph.nodes().map((node) => ({ ...node.position() }));
  graph.destroy();
  return positions;
}

/** Along each axis, by the largest factor at which no two boxes span more than the room. */
function stretched(boxes, room) {
  const factorAlong = (axis) => {
    const side = AXES[axis];
    const limits = boxes.flatMap((a) => boxes.filter((b) => b[axis] > a[axis]).map((b) => (room[side] - (a[side] + b[side]) / 2) / (b[axis] - a[axis])));
    return limits.length ? limits.reduce((a, b) => Math.min(a, b)) : 1;
  };
  const [across, down] = Object.keys(AXES).map(factorAlong);
  return boxes.map((box) => ({ ...box, x: across * box.x, y: down * box.y }));
}

/** Where the line from the centre of one box to that of the other leaves the first. */
function exitOf(box, other) {
  const [dx, dy] = [other.x - box.x, other.y - box.y];
  const share = Math.min(box.width / Math.abs(dx), box.height / Math.abs(dy)) / 2;
  return `${(box.x + share * dx).toFixed(2)} ${(box.y + share * dy).toFixed(2)}`;
}

export function loadPeer() {
  cytoscape.use(fcose);
  seedMathRandom();
  return {
    tunings: () => TUNINGS,
    layOut(cut, { options }, room) {
      const boxes = stretched(positionsOf(cut, options).map((position, index) => ({ ...cut.vertices[index], ...position })), room);
      const pathOf = ({ source, target }) => `M ${exitOf(boxes[source], boxes[target])} L ${exitOf(boxes[target], boxes[source])}`;
      return { ...room, centres: boxes, edges: cut.edges.map((edge) => ({ ...edge, path: pathOf(edge) })) };
    },
  };
}
