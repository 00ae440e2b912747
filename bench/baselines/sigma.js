import { NodeImageProgram } from '@sigma/node-image';
import Graph from 'graphology';
import Sigma from 'sigma';
import { container, edges, markReadable, nodes } from './cast.js';

const graph = new Graph();
for (const { id, y, radius, ...node } of nodes) graph.addNode(id, { ...node, y: -y, size: radius, type: 'image' });
for (const { source, target, label } of edges) graph.addEdge(source, target, { label, forceLabel: true });

const sigma = new Sigma(graph, container, {
  nodeProgramClasses: { image: NodeImageProgram },
  renderEdgeLabels: true,
  labelDensity: Infinity,
  labelSize: 11,
  edgeLabelSize: 11,
  labelColor: { color: 'white' },
});
sigma.on('clickNode', ({ node }) => sigma.getCamera().animate(sigma.getNodeDisplayData(node)));
// The constructor has drawn already.
requestAnimationFrame(markReadable);
