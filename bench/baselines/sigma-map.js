import Graph from 'graphology';
import Sigma from 'sigma';
import { container, edges, markReadable, nodes } from './cast.js';

const graph = new Graph();
for (const { id, y, ...node } of nodes) graph.addNode(id, { ...node, y: -y, forceLabel: true });
for (const { source, target, color } of edges) graph.addEdge(source, target, { color });

new Sigma(graph, container, { labelSize: 12, labelColor: { color: 'white' } });
// The constructor has drawn already.
requestAnimationFrame(markReadable);
