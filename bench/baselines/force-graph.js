import ForceGraph from 'force-graph';
import { container, edges, markReadable, nodes } from './cast.js';

const portraits = new Map(nodes.map(({ id, image }) => [id, Object.assign(new Image(), { src: image })]));

function write(context, text, x, y) {
  Object.assign(context, { font: '11px sans-serif', textAlign: 'center', fillStyle: 'white' });
  context.fillText(text, x, y);
}

function disc(context, { x, y, radius }, color) {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fillStyle = color;
  context.fill();
}

const graph = new ForceGraph(container)
  .graphData({ nodes: nodes.map((node) => ({ ...node, fx: node.x, fy: node.y })), links: edges })
  .cooldownTicks(0)
  .onEngineStop(() => graph.zoomToFit(0, 20))
  .nodeCanvasObject((node, context) => {
    const { id, x, y, radius, color, label } = node;
    disc(context, node, color);
    context.drawImage(portraits.get(id), x - radius, y - radius, 2 * radius, 2 * radius);
    write(context, label, x, y + radius + 11);
  })
  .nodePointerAreaPaint((node, color, context) => disc(context, node, color))
  .linkColor(() => 'grey')
  .linkCanvasObjectMode(() => 'after')
  .linkCanvasObject(({ source, target, label }, context) =>
    write(context, label, (source.x + target.x) / 2, (source.y + target.y) / 2),
  )
  .onNodeClick(({ x, y }) => graph.centerAt(x, y, 500))
  .onRenderFramePost(markReadable);
for (const image of portraits.values()) image.onload = () => graph.nodeCanvasObject(graph.nodeCanvasObject());
