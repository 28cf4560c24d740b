// The pages, in the menu's order: address, title, and which of the selectors each one follows.
const page = (path, title, ...follows) => ({ path, title, follows });

export const PROGRAM_PAGES = [
	page('', 'Overview', 'program'),
	page('map', 'Need', 'program'),
	page('week', 'The week', 'program'),
	page('budget', 'Budget', 'program'),
	page('brief', 'Brief', 'program')
];
export const COMPARISON = page('comparison', 'One-day comparison', 'scenario');
export const DAY_PAGES = [
	page('hubs', 'Hubs', 'scenario'),
	page('routes', 'Routes', 'scenario'),
	page('left-out', 'Who is left out', 'scenario'),
	page('decisions', 'Decisions', 'scenario'),
	page('study', 'Study', 'scenario')
];
export const METHOD = page('method', 'Data and method', 'program', 'scenario');

export const pageAt = (route) =>
	[...PROGRAM_PAGES, COMPARISON, ...DAY_PAGES, METHOD].find(({ path }) => route === `/${path}`);
