import { build, install } from './ready.mjs';

install();
build();
process.argv.splice(2, 0, 'serve');
await import('../dist/dramatis.js');
