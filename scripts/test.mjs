import { installOtherBrowsers } from './other-browsers.mjs';
import { build, findBrowser, install, run } from './ready.mjs';

install();
process.env.CHROME_PATH = await findBrowser();
const skipped = installOtherBrowsers();
run('eslint .');
run('tsc');
build();
run('vitest run');
run('playwright test');
if (skipped.length > 0) console.error(`Skipped: nothing was tested in ${skipped.join(' or ')}.`);
