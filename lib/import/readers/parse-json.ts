import { printParseErrorCode, visit } from 'jsonc-parser';
import { faultsIn, type Fault } from '@/lib/book/input-error';
import { checkDepth } from '../table';

/** `JSON.parse` does not always say where it stopped. Only the first error counts: the rest follow from it. */
function syntaxFault(text: string, firstLine = 1): Fault {
  let fault: Fault | undefined;
  const onError = (code: number, _offset: number, _length: number, line: number, column: number): void => {
    const cause = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    fault ??= { place: `line ${firstLine + line}, column ${column + 1}`, cause: `broken JSON (${cause})` };
  };
  visit(text.replace(NAN, '$1 0 '), { onError }, { disallowComments: true });
  return fault ?? { place: `line ${firstLine}`, cause: 'broken JSON' };
}

function deepestIn(text: string): number {
  let [depth, deepest, isInString] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const sign = text[at];
    if (sign === '"') isInString = !isInString;
    else if (isInString) at += sign === '\\' ? 1 : 0;
    else if (sign === '[' || sign === '{') deepest = Math.max(deepest, ++depth);
    else if (sign === ']' || sign === '}') depth--;
  }
  return deepest;
}

/** Python writes this for a missing value. */
const NAN = /("\s*:\s*)NaN(?=\s*[,}])/g;

/** Undefined, which no JSON stands for, if it is broken. */
function attempt(text: string): unknown {
  for (const mend of [String, (broken: string): string => broken.replace(NAN, '$1null')]) {
    try {
      return JSON.parse(mend(text));
    } catch {
      // The next may succeed.
    }
  }
  return undefined;
}

/** JSON, or a record a line. */
export function parseJson(text: string, file: string): unknown {
  checkDepth(deepestIn(text), file);
  const whole = attempt(text);
  if (whole !== undefined) return whole;
  const isLines = attempt(text.trimStart().split('\n', 1).join()) !== undefined;
  if (!isLines) throw faultsIn(file, [syntaxFault(text)]);
  return text.split('\n').flatMap((line, at) => {
    if (!line.trim()) return [];
    const record = attempt(line);
    if (record === undefined) throw faultsIn(file, [syntaxFault(line, at + 1)]);
    return [record];
  });
}
