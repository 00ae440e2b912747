export const RELATIONS_PER_PAGE = 200;
/** The most that are shown of what joins one pair. */
export const RELATIONS_PER_PAIR = 20;
export const CAST_PER_PAGE = 200;

export interface Paging {
  /** From 1. */
  page: number;
  pages: number;
}

export const countPages = (total: number, perPage: number): number => Math.max(1, Math.ceil(total / perPage));

/** `undefined` for a page that does not exist. An empty list still has a first page. */
export function toPaging(asked: string | null, total: number, perPage: number): Paging | undefined {
  const pages = countPages(total, perPage);
  if (asked === null) return { page: 1, pages };
  return /^[1-9]\d*$/.test(asked) && Number(asked) <= pages ? { page: Number(asked), pages } : undefined;
}

export const onPage = <Item>(items: readonly Item[], page: number, perPage: number): Item[] =>
  items.slice((page - 1) * perPage, page * perPage);
