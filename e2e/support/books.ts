/** A hub with this many neighbours, each of whom knows one stranger. */
export function hubBook(slug: string, count: number, nameOf = (index: number) => `Sailor ${index}`) {
  const crew = Array.from({ length: count }, (_, index) => index);
  return {
    slug,
    title: `The ${slug}`,
    characters: [
      { id: 'hub', name: nameOf(-1) },
      ...crew.flatMap((index) => [
        { id: `near-${index}`, name: nameOf(index) },
        { id: `far-${index}`, name: `Stranger ${index}` },
      ]),
    ],
    relations: crew.flatMap((index) => [
      { source: 'hub', target: `near-${index}`, label: 'captain' },
      { source: `far-${index}`, target: `near-${index}`, label: 'cousin' },
    ]),
  };
}
