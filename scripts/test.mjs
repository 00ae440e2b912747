import { build, findBrowser, install, run } from './ready.mjs';

install();
process.env.CHROME_PATH = await findBrowser();
run('eslint .');
run('tsc');
build();
run('vitest run');
run('playwright test');
