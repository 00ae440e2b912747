export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median of each of the named numbers. */
export const mediansOf = (results) =>
  Object.fromEntries(Object.keys(results[0]).map((name) => [name, median(results.map((each) => each[name]))]));

export async function medians(runs, measure) {
  const results = [];
  for (let run = 0; run < runs; run++) results.push(await measure());
  return mediansOf(results);
}

/** A row of the table. Without a target, it is there to explain another. */
export const row = (what, figure, target = '', isMet = undefined) => [
  what,
  figure,
  target,
  isMet === undefined ? '' : isMet ? 'yes' : 'no',
];

export function toTable(rows) {
  const lines = [['On a phone', 'Measured', 'Target', 'Met'], ...rows];
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  lines.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  return lines.map((line) => `| ${line.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`).join('\n');
}
