// npm runs this before it packs, and when it installs from git.
import { existsSync } from 'node:fs';
import { build, install } from './ready.mjs';

// `npm pack --dry-run` would hand its flag down to the install.
delete process.env.npm_config_dry_run;
if (!existsSync('node_modules')) install();
build();
