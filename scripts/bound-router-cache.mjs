// A webpack loader. Next's router keeps each page that it has shown, for the Back button, and has no setting for how
// many. It counts a page's few parts as 100 bytes each against a limit of 50 MB, so in practice it forgets none.
const LIMIT = /const maxLruSize = [\d* ]+/;
/** About 20 pages. Going further back fetches the page again. */
const OUR_LIMIT = 6000;

export default function boundRouterCache(source) {
  if (!LIMIT.test(source)) throw new Error("This version of Next limits its router's cache in another way.");
  return source.replace(LIMIT, `const maxLruSize = ${OUR_LIMIT}`);
}
