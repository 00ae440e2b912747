/** For what depends on its URL alone. Browsers ask each time; a shared cache may be a minute behind an import. */
export const PUBLIC = { 'Cache-Control': 'public, max-age=0, s-maxage=60' };
