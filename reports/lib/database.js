// The site's data: tables for Evidence's SQL engine, each loaded when a query first names it, and
// JSON files for the rest. Whole files are fetched, so a server need not answer range requests.
import { base } from '$app/paths';
import { initDB, query, setParquetURLs } from '@evidence-dev/universal-sql/client-duckdb';

async function download(path, options) {
	const response = await fetch(`${base}/data/${path}`, options);
	if (response.ok) return response;
	throw new Error(
		`${path} could not be loaded. If the report has been refreshed, reload the page.`
	);
}

/** Remember each answer, but not a failure. */
function once(load) {
	const started = new Map();
	return (key) => {
		if (!started.has(key)) {
			started.set(key, load(key));
			started.get(key).catch(() => started.delete(key));
		}
		return started.get(key);
	};
}

const manifest = download('manifest.json', { cache: 'no-store' }).then((file) => file.json());
const dataFile = async (path) => download(`${(await manifest).version}/${path}`);
const engine = initDB()
	.then(() => setParquetURLs({ warehouse: [] }, { append: true }))
	.then(() => window[Symbol.for('EVIDENCE_QUERY_ENGINE')]);

const loadTable = once(async (table) => {
	const bytes = await (await dataFile(`${table}.parquet`)).arrayBuffer();
	await (await engine).registerFileBuffer(`${table}.parquet`, new Uint8Array(bytes));
	await query(`create table warehouse.${table} as select * from '${table}.parquet'`);
});

export async function runQuery(sql) {
	const tables = [...sql.matchAll(/\bwarehouse\.(\w+)/g)].map((match) => match[1]);
	await Promise.all([engine, ...tables.map(loadTable)]);
	return query(sql);
}

export const readFile = once(async (name) => (await dataFile(`${name}.json`)).json());
