// How a plan or a program serves those in need.
import { wholeMinutes } from './format.js';

const FAR_MIN = 30; // within the distance that is always searched for a supermarket

/** A bare number would be taken for a hub's. */
export const districtName = (name) => (/^\d+$/.test(name) ? `District ${name}` : name);

export const areasOf = (need, kind) =>
	need.areas
		.filter((area) => area.kind === kind && area.in_need)
		.map((area) => ({ ...area, name: districtName(area.name), share: area.served / area.in_need }));

/** Districts where the settings give them, or else tracts. */
export const mainKind = (need) => (areasOf(need, 'district').length ? 'district' : 'tract');

const walkTime = (minutes) =>
	minutes > FAR_MIN ? `over ${FAR_MIN} minutes` : wholeMinutes(minutes);

/** For those at hubs. Those served at the door have no walk. */
export function walkSaved(need) {
	if (need.median_after_min == null) return 'Their groceries come to the door.';
	const whose = need.delivered ? 'For those at hubs, the' : 'Their';
	return `${whose} typical walk to food goes from ${walkTime(need.median_before_min)} to ${walkTime(need.median_after_min)} each way.`;
}

export const walkBands = ({ walks }) =>
	walks.map((band, n) => {
		const upTo = walks[n + 1]?.over_min;
		if (!upTo) return { ...band, label: `Over ${band.over_min} min` };
		return { ...band, label: n ? `${band.over_min} to ${upTo} min` : `Up to ${upTo} min` };
	});
