#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { causeOf, withoutCredentials } from '@/lib/store/errors';
import manifest from '@/package.json';
import { addExportCommand } from './export';
import { addImportCommand } from './import';
import { addInitCommand } from './init';
import { addListCommand } from './list';
import { addRemoveCommand } from './remove';
import { addServeCommand } from './serve';

const FAILURE = 1;
const WRONG_USAGE = 2;

const program = new Command('dramatis')
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();

addServeCommand(program);
addInitCommand(program);
addImportCommand(program);
addExportCommand(program);
addListCommand(program);
addRemoveCommand(program);

// In `dramatis export book | head`, a reader that has had enough is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  console.error(`Cannot write the output: ${error.message}`);
  process.exitCode = FAILURE;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    // Commander has printed the message, or the help.
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
  } else {
    const isBug = error instanceof TypeError || error instanceof RangeError || error instanceof ReferenceError;
    console.error(withoutCredentials((isBug && error.stack) || causeOf(error)));
    process.exitCode = FAILURE;
  }
}
