// How evenly a plan or a program serves those in need.
import { count, list, number, percent, total, wholeMinutes } from './format.js';
import { highest, lowest } from './rows.js';

const UNEVEN_POINTS = 0.25;
const FAR_MIN = 30; // within the distance that is always searched for a supermarket

/** A bare number would be taken for a hub's. */
export const districtName = (name) => (/^\d+$/.test(name) ? `District ${name}` : name);

export const areasOf = (need, kind) =>
	need.areas
		.filter((area) => area.kind === kind && area.in_need)
		.map((area) => ({ ...area, name: districtName(area.name), share: area.served / area.in_need }));

/** Districts where the settings give them, or else tracts. */
export const mainKind = (need) => (areasOf(need, 'district').length ? 'district' : 'tract');

/** Empty where the districts fare about alike, and so do the tracts. */
export const unevenness = (need) => unevennessBy(need, 'district') || unevennessBy(need, 'tract');

function unevennessBy(need, kind) {
	const all = areasOf(need, kind);
	// A handful of customers can be all served or all missed by chance.
	const areas = all.filter((area) => area.in_need >= Math.max(5, need.in_need / all.length / 10));
	if (areas.length < 2) return '';
	const [best, worst] = [highest(areas, 'share'), lowest(areas, 'share')];
	if (best.share - worst.share < UNEVEN_POINTS) return '';
	const missed = all.filter((area) => !area.served);
	const where = missed.length > 3 ? count(missed.length, kind) : list(missed.map((a) => a.name));
	const rest = worst.served
		? `${percent(worst.share)} in ${worst.name}`
		: `nobody in ${where}, where ${number(total(missed, 'in_need'))} are in need`;
	const most = highest(all.map((area) => ({ ...area, left: area.in_need - area.served })), 'left');
	const spread = `It reaches ${percent(best.share)} of those in need in ${best.name}, but ${rest}.`;
	if (missed.length === 1 && !most.served) return spread;
	return `${spread} The most left out are in ${most.name}: ${number(most.left)} of ${number(most.in_need)}.`;
}

export const walkTime = (minutes) =>
	minutes > FAR_MIN ? `over ${FAR_MIN} minutes` : wholeMinutes(minutes);

export const walkBands = ({ walks }) =>
	walks.map((band, n) => {
		const upTo = walks[n + 1]?.over_min;
		if (!upTo) return { ...band, label: `Over ${band.over_min} min` };
		return { ...band, label: n ? `${band.over_min} to ${upTo} min` : `Up to ${upTo} min` };
	});
