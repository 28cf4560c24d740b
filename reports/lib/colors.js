// Blue against orange, and scales that run from light to dark, suit every common color blindness.
export const HUB = '#0b6aa8';
export const HOME = '#e69f00';
export const LEFT_OUT = '#c8500a';
export const UNSERVED = '#eda66b';
export const OTHER = '#9aa7b2';
export const INK = '#1c2832';

export const MODES = {
	home: { label: 'To each home', color: '#b87400' },
	hub: { label: 'To the hubs', color: HUB },
	fallback: { label: 'To homes with no hub', color: '#a84d86' }
};

export const SERIES = [HUB, '#9cc7e6', '#009e73', '#cc79a7', HOME, LEFT_OUT, INK];
export const PARTS = ['#27455c', '#f0c05a', '#8fb8d6'];
export const COST_PARTS = ['#55626e', '#4fb596'];
export const SHADES = ['#fdf6d0', '#dcecb8', '#aedbb6', '#76c3ba', '#459fb5'];

export const WAY_COLORS = { hub: HUB, plan: HUB, door: '#a84d86', retailer: '#946200' };
