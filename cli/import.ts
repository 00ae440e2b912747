import { resolve } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { READINGS } from '@/lib/import/table';
import { isLargeInput, watchingMemory } from './watch-memory';
import type { Flags } from './run-import';

const collect = (value: string, all: string[] = []): string[] => [...all, value];

function parseSeparator(value: string): string {
  if (!value) throw new InvalidArgumentError('Give a character, or "tab".');
  return /^(tab|\\t)$/i.test(value) ? '\t' : value;
}

function checkBatchFlags(command: Command): void {
  const { describe, requests, answers, text } = command.opts<Flags>();
  if (requests !== undefined && !describe) command.error('error: --requests needs --describe');
  if (answers && requests === undefined) command.error('error: --answers needs --requests');
  if (
    requests !== undefined &&
    [...command.args, ...(answers ?? []), text ?? ''].some((file) => resolve(file) === resolve(requests))
  )
    command.error('error: --requests would overwrite one of the files to be read');
}

export function addImportCommand(program: Command): void {
  program
    .command('import')
    .description('make a book of some files, replacing the book of the same slug')
    .argument(
      '<files...>',
      'CSV, TSV, xlsx, GEXF, GraphML, GML, DOT, Mermaid, GEDCOM, TEI, JSON, YAML, Plottr or a book file; a folder or zip of these, of Markdown notes or of novelWriter; or a novel, to draft its cast',
    )
    .option('--slug <slug>', "the book's name in URLs")
    .option('--title <title>', "the book's title")
    .option('--language <tag>', "the book's language, such as en or zh")
    .option('--protagonist <name>', "who stands in the centre of the book's page")
    .option('--text <novel>', 'take chapters and first mentions from the novel, as EPUB or plain text')
    .option(
      '--quotes',
      'when drafting a cast from a novel, quote the sentence that says who a person is, where there is one',
    )
    .option('--describe', "with a novel, have MODEL_URL's language model describe the people and label their ties")
    .option(
      '--requests <file>',
      "with --describe, connect to nothing: write what is unanswered in OpenAI's batch format",
    )
    .option('--answers <file>', 'the results of such a batch; may be repeated', collect)
    .option('--draft', 'save a draft for the editor, and publish nothing')
    .addOption(
      new Option('--reading <way>', `how "A, B, father" reads: A is B's father (default), or B is A's`).choices(
        READINGS,
      ),
    )
    .option('--column <column=field>', 'what a column is, such as 3=label or Notes=ignore; may be repeated', collect)
    .option('--role <label>', `a label that reads as in "A is B's LABEL"; may be repeated`, collect)
    .option('--scenes', 'in a play, join those who share a scene')
    .option('--no-scenes', 'in a play, read only the relations that it states')
    .option('--header', 'the first row names the columns')
    .option('--no-header', 'the first row is data')
    .option('--fill-down', 'a blank first cell means the character above')
    .option('--no-fill-down', 'a row with a blank first cell is skipped')
    .option('--encoding <name>', 'such as utf-8, gbk, big5 or windows-1252')
    .option('--separator <character>', 'what parts the cells, or "tab"', parseSeparator)
    .addOption(new Option('--decimal <mark>', 'what comes before the fraction of a weight').choices(['comma', 'point']))
    .option('--as-written', 'tidy, split, merge and infer nothing')
    .option('--accept', 'import the result even if it looks misread')
    .option('--fetch-images', 'download portraits that are given as http(s) URLs')
    .option('--allow-private-addresses', 'let --fetch-images reach this machine and its network')
    .option('--dry-run', 'show the report and write nothing')
    .option('--json', 'print the result as JSON')

    .hook('preAction', checkBatchFlags)
    // Loaded late, so that the other commands start sooner.
    .action(async (files: string[], flags: Flags) =>
      watchingMemory(isLargeInput(files), async () => (await import('./run-import')).runImport(files, flags)),
    );
}
