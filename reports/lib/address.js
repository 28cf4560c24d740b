// What a reader sets on a page lives in the address, so that a reload or a link shows the same.
import { goto } from '$app/navigation';

export const SELECTION = ['county', 'scenario', 'program'];

/** A value that is null or undefined is taken out. */
export function keepInAddress(values) {
	const query = new URLSearchParams(location.search);
	for (const [key, value] of Object.entries(values)) {
		if (value == null) query.delete(key);
		else query.set(key, value);
	}
	return goto(`?${query}`, { replaceState: true, keepFocus: true, noScroll: true });
}

/** The part of an address that other pages share. */
export const selectionIn = (url) =>
	`?${new URLSearchParams([...url.searchParams].filter(([key]) => SELECTION.includes(key)))}`;
