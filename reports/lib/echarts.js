// Stands in for the whole of ECharts with the parts that Plot.svelte uses.
import { use } from 'echarts/lib/extension.js';
import { install as bars } from 'echarts/lib/chart/bar/install.js';
import { install as lines } from 'echarts/lib/chart/line/install.js';
import { install as grid } from 'echarts/lib/component/grid/install.js';
import { install as tooltips } from 'echarts/lib/component/tooltip/install.js';
import { install as canvas } from 'echarts/lib/renderer/installCanvasRenderer.js';
import { install as svg } from 'echarts/lib/renderer/installSVGRenderer.js';

use([bars, lines, grid, tooltips, canvas, svg]);

export * from 'echarts/lib/core/echarts.js';
