import { InputError } from '@/lib/book/input-error';
import { isNoteName } from '../files';
import { parseJson } from './parse-json';

/** A list of records, or a key with more indented beneath it. */
export const isYaml = (start: string, file: string): boolean =>
  /\.ya?ml$/i.test(file) ||
  (!isNoteName(file) &&
    /^(?:#.*\n|\s*\n|---\n|[^\s,:][^\n,:]*: .*\n)*(?:- +[^\n,:]+:\s|[^\s,:][^\n,:]*:\s*\n(?: +\S|- ))/.test(
      start.slice(0, 2000),
    ));

/** Gives what JSON would. Several documents make a list. */
export async function parseYaml(text: string, file: string): Promise<unknown> {
  const { parseAllDocuments } = await import('yaml');
  try {
    const documents = parseAllDocuments(text, { merge: true, logLevel: 'silent' }).map((document): unknown => {
      if (document.errors[0]) throw document.errors[0];
      return document.toJS();
    });
    // By way of JSON, as an alias can make a value hold itself.
    return parseJson(JSON.stringify((documents.length > 1 ? documents : documents[0]) ?? null), file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { message, linePos } = error as Error & { linePos?: { line: number }[] };
    const place = linePos?.[0] ? `, line ${linePos[0].line}` : '';
    throw new InputError(`${file}${place}: broken YAML (${message.replace(/( at line .*|\n.*)/s, '')})`, {
      cause: error,
    });
  }
}
