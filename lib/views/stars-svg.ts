const scatter = (index: number, salt: number): number => Math.abs(Math.sin(index * salt) * 9973) % 1;

/** A star is a stroke of no length with round ends, so that those of one size share a path. */
function paths(): string {
  const bySize = new Map<number, string>();
  for (let index = 1; index <= 44; index++) {
    const [x, y] = [12.9, 78.2].map((salt) => Math.round(scatter(index, salt) * 640));
    const size = Math.round(5 * scatter(index, 37.7) ** 3) / 5;
    bySize.set(size, `${bySize.get(size) ?? ''}M${x} ${y}h0`);
  }
  return [...bySize]
    .map(
      ([size, d]) =>
        `<path d='${d}' stroke-width='${(1 + 2 * size).toFixed(1)}' opacity='${(0.3 + size / 2).toFixed(1)}'/>`,
    )
    .join('');
}

/** The stars of the still and the cards: a tile small enough to go inside a page, with nothing that a URL must escape. */
export const STARS_SVG = `<svg xmlns='http://www.w3.org/2000/svg' width='640' height='640' stroke='rgb(223,230,255)' stroke-linecap='round'>${paths()}</svg>`;
