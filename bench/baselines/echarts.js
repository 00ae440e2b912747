import { GraphChart } from 'echarts/charts';
import { init, use } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { container, edges, markReadable, nodes } from './cast.js';

use([GraphChart, CanvasRenderer]);
const text = { show: true, color: 'white', fontSize: 11 };
init(container).setOption({
  animation: false,
  series: {
    type: 'graph',
    layout: 'none',
    selectedMode: 'single',
    label: { ...text, position: 'bottom' },
    edgeLabel: { ...text, formatter: ({ data }) => data.caption },
    data: nodes.map(({ id, label, x, y, radius, image }) => ({
      id,
      name: label,
      x,
      y,
      symbol: `image://${image}`,
      symbolSize: 2 * radius,
    })),
    links: edges.map(({ source, target, label }) => ({ source, target, caption: label })),
  },
});
// `setOption` has drawn already.
requestAnimationFrame(markReadable);
