// Evidence's bundler settings, less the work that this site has no use for.
import { resolve as nativePath } from 'node:path';
import { mergeConfig, normalizePath } from 'vite';
import evidence from './vite.evidence.js';

// Vite names modules with forward slashes, on Windows too.
const resolve = (...parts) => normalizePath(nativePath(...parts));

// Evidence's library is one module, so naming one component bundles them all. List here any
// other that a page needs. Its stock charts and maps put data into tooltips as HTML: keep them out.
const COMPONENTS = {
	Column: 'unsorted/viz/table/Column.svelte',
	DataTable: 'unsorted/viz/table/DataTable.svelte',
	ECharts: 'unsorted/viz/core/ECharts.svelte',
	QueryViewer: 'unsorted/ui/QueryViewer.svelte'
};
const LIBRARY = '@evidence-dev/core-components';
// Features of those that no page uses, and that would bring in a thousand more modules.
const UNUSED = /\/(Info|CodeBlock|_Sparkline|QueryViewer)\.svelte$/;

const listedComponentsOnly = {
	name: 'listed-components-only',
	enforce: 'pre',
	resolveId(id) {
		if (UNUSED.test(id)) return resolve('../../components/frame/Omitted.svelte');
		return id === LIBRARY ? '\0components' : null;
	},
	load(id) {
		if (id !== '\0components') return null;
		const file = (path) => JSON.stringify(resolve('../../node_modules', LIBRARY, 'dist', path));
		return Object.entries(COMPONENTS)
			.map(([name, path]) => `export { default as ${name} } from ${file(path)};`)
			.join('\n');
	}
};

// Pages are drawn in the browser alone, so that the built site holds no figures.
const noServerPages = {
	name: 'no-server-pages',
	enforce: 'pre',
	load(id, options) {
		if (!options?.ssr) return null;
		return /\/\+\w+\.(md|svelte)$|\/lib\/database\.js$/.test(id) ? '' : null;
	}
};

// The pinned DuckDB has Parquet built in, where later ones download it. It predates two settings
// that Evidence turns off. Its 22 MB build for browsers from before 2022 is left out.
const pinnedDuckDB = {
	name: 'pinned-duckdb',
	enforce: 'pre',
	transform(code, id) {
		if (!id.endsWith('universal-sql/src/client-duckdb/browser.js')) return null;
		const settings = /await connection\.query\('SET \w+ = \w+;'\);/g;
		if (code.match(settings)?.length !== 2) this.error('Evidence has changed how it starts DuckDB');
		return code.replace(settings, '').replaceAll('-mvp.', '-eh.');
	}
};

export default mergeConfig(evidence, {
	plugins: [listedComponentsOnly, noServerPages, pinnedDuckDB],
	resolve: {
		alias: [
			{ find: '$report', replacement: resolve('../../lib') },
			{ find: '$components', replacement: resolve('../../components') },
			{ find: /^echarts$/, replacement: resolve('../../lib/echarts.js') }
		]
	},
	build: { reportCompressedSize: false, chunkSizeWarningLimit: 4000 }
});
