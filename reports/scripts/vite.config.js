// Evidence's bundler settings, less the work that this site has no use for.
import { resolve } from 'node:path';
import { mergeConfig } from 'vite';
import evidence from './vite.evidence.js';

// Evidence's library has some 200 components, and naming one bundles them all. List here any
// other that a page needs. Its stock charts and maps put data into tooltips as HTML: keep them out.
const COMPONENTS = {
	Column: 'unsorted/viz/table/Column.svelte',
	DataTable: 'unsorted/viz/table/DataTable.svelte',
	ECharts: 'unsorted/viz/core/ECharts.svelte'
};
const LIBRARY = '@evidence-dev/core-components';
const exported = (name, ...path) =>
	`export { default as ${name} } from ${JSON.stringify(resolve('../..', ...path))};`;

const listedComponentsOnly = {
	name: 'listed-components-only',
	enforce: 'pre',
	resolveId: (id) => (id === LIBRARY ? '\0components' : null),
	load(id) {
		if (id !== '\0components') return null;
		return Object.entries(COMPONENTS)
			.map(([name, path]) => exported(name, 'node_modules', LIBRARY, 'dist', path))
			.concat(exported('QueryViewer', 'components/frame/NoQueryViewer.svelte'))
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
	resolve: { alias: { $report: resolve('../../lib'), $components: resolve('../../components') } },
	build: { reportCompressedSize: false, chunkSizeWarningLimit: 4000 }
});
