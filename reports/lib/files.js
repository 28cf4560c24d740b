// The names of the data files that `Fetched` loads. A view is a plan or a program.

/** What every map of the county is drawn on. */
export const ground = ({ county_fips }) => ({
	tracts: `tracts/${county_fips}`,
	majorStreets: `streets/${county_fips}-major`,
	minorStreets: `streets/${county_fips}-minor`,
	streetNames: `streets/${county_fips}-names`,
	landmarks: `landmarks/${county_fips}`
});

/** `kinds` are folders, such as `places` or `budgets`. */
export const filesOf = (view, ...kinds) =>
	Object.fromEntries(kinds.map((kind) => [kind, `${kind}/${view.view_name}`]));

export const mapFiles = (view, ...kinds) => ({ ...ground(view), ...filesOf(view, 'places', ...kinds) });
