/** The sub-path that the site was built for, such as `/cast`, or nothing. Next writes it into the app's bundles. */
export const basePath = (): string => process.env.BASE_PATH ?? '';

/** A link of this site as Next's router wants it, which adds the base path itself. */
export const routerPath = (link: string): string => link.slice(basePath().length) || '/';

/** Any path as the routes in app/ know it. `undefined` for one outside the site. */
export function withoutBasePath(path: string): string | undefined {
  const rest = path.slice(basePath().length);
  if (!path.startsWith(basePath()) || !/^([/?#]|$)/.test(rest)) return undefined;
  return rest.startsWith('/') ? rest : `/${rest}`;
}
