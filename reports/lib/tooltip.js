/** Lines of text as an element. Leaflet and ECharts would treat a string as HTML. */
export function tooltip(...lines) {
	const box = document.createElement('div');
	box.className = 'tip';
	for (const line of lines.filter(Boolean)) {
		box.appendChild(document.createElement('div')).textContent = line;
	}
	return box;
}
