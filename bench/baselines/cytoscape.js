import cytoscape from 'cytoscape';
import { container, edges, markReadable, nodes } from './cast.js';

const text = { label: 'data(label)', color: 'white', 'font-size': 11 };
const graph = cytoscape({
  container,
  elements: [
    ...nodes.map(({ x, y, radius, ...data }) => ({ data: { ...data, size: 2 * radius }, position: { x, y } })),
    ...edges.map((data) => ({ data })),
  ],
  layout: { name: 'preset', padding: 4 },
  style: [
    {
      selector: 'node',
      style: {
        ...text,
        width: 'data(size)',
        height: 'data(size)',
        'background-color': 'data(color)',
        'background-image': 'data(image)',
        'background-fit': 'cover',
        'text-valign': 'bottom',
      },
    },
    { selector: 'edge', style: { ...text, width: 1, 'text-rotation': 'autorotate' } },
  ],
});
graph.on('tap', 'node', ({ target }) => graph.animate({ center: { eles: target } }));
graph.one('render', markReadable);
