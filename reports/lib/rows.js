// Pick from a query's rows, which are iterable but not an array.
export const distinct = (rows, column) => [...new Set([...rows].map((row) => row[column]))];
export const varies = (rows, column) => distinct(rows, column).length > 1;
export const only = (rows, column, value) => [...rows].filter((row) => row[column] === value);
export const any = (rows, column) => [...rows].some((row) => row[column]);
export const last = (rows) => rows[rows.length - 1];
export const highest = (rows, column) => [...rows].reduce((a, b) => (b[column] > a[column] ? b : a));
export const lowest = (rows, column) => [...rows].reduce((a, b) => (b[column] < a[column] ? b : a));
