import { Command, CommanderError } from 'commander';
import { addBackupCommand } from './backup';
import { loadEnvironment } from './environment';
import { addExportCommand } from './export';
import { addImportCommand } from './import';
import { addInitCommand } from './init';
import { addInviteCommand } from './invite';
import { addListCommand } from './list';
import { addRemoveCommand } from './remove';
import { addRestoreCommand } from './restore';
import { addServeCommand } from './serve';

const program = new Command('dramatis')
  .description('A spoiler-free character map for books.')
  .showHelpAfterError()
  .exitOverride()
  .hook('preAction', (_, command) => loadEnvironment(command.opts().dev === true));
for (const add of [
  addServeCommand,
  addInviteCommand,
  addInitCommand,
  addImportCommand,
  addExportCommand,
  addListCommand,
  addRemoveCommand,
  addBackupCommand,
  addRestoreCommand,
])
  add(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? 0 : 2);
  process.stderr.write(`${error instanceof Error ? error.message : String(error)}\n`, () => process.exit(1));
}
