// Firefox and WebKit, for e2e/browsers.spec.ts. Playwright drives only its own builds of them, which cannot be
// downloaded everywhere, so these are the system's.
import { aptInstall, onPath } from './ready.mjs';

export const OTHER_BROWSERS = {
  Firefox: { packages: 'firefox-esr', find: () => process.env.FIREFOX_PATH || onPath('firefox-esr', 'firefox') },
  WebKit: { packages: 'webkit2gtk-driver xvfb xauth', find: () => onPath('xvfb-run') && onPath('WebKitWebDriver') },
};

/** Installs those that are missing, where it can. Returns the names of those that still are; in CI, that is a failure. */
export function installOtherBrowsers() {
  const missing = Object.entries(OTHER_BROWSERS).filter(
    ([, { packages, find }]) => !find() && !(aptInstall(packages) && find()),
  );
  for (const [name, { packages }] of missing)
    console.error(`${name} was not found, and could not be installed. On Debian: apt-get install ${packages}`);
  if (missing.length > 0 && process.env.CI) process.exit(1);
  return missing.map(([name]) => name);
}
