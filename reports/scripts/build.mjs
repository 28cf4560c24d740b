// Build the site into .evidence/template/build: Evidence's template with our pages laid over it.
// `evidence build` does the same, but adds its settings and console pages, and copies ours in
// while the bundler is already starting.
import { cpSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { build } from 'vite';

const TEMPLATE = '.evidence/template';
const copy = (from, to) => cpSync(from, `${TEMPLATE}/${to}`, { recursive: true });
const remove = (path) => rmSync(`${TEMPLATE}/${path}`, { recursive: true, force: true });

remove('.');
copy('node_modules/@evidence-dev/evidence/template', '.');
['src/pages', 'src/hooks.server.js', 'static'].forEach(remove);

for (const file of readdirSync('pages')) {
	const route = file === 'index.md' ? '+page.md' : file.replace(/\.md$/, '/+page.md');
	copy(`pages/${file}`, `src/pages/${route}`);
}
copy('static', 'static');
copy('app.html', 'src/app.html');
renameSync(`${TEMPLATE}/vite.config.js`, `${TEMPLATE}/vite.evidence.js`);
copy('scripts/vite.config.js', 'vite.config.js');

process.chdir(TEMPLATE);
process.env.EVIDENCE_DATA_DIR = './static/data';
process.env.EVIDENCE_DATA_URL_PREFIX = 'static/data';
await build().catch((error) => {
	console.error(`Error: ${error.message}`);
	process.exit(1);
});
process.exit();
