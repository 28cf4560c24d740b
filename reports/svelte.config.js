// Merged into Evidence's own. Relative addresses let the site live in any folder of a server.
export default { kit: { paths: { relative: true }, version: { name: 'foodhub' } } };
