import { printParseErrorCode, visit } from 'jsonc-parser';
import { faultsIn, type Fault } from '@/lib/book/input-error';
import { checkDepth } from '../table';

/** `JSON.parse` does not always say where it stopped. Only the first error counts: the rest follow from it. */
function syntaxFault(text: string): Fault {
  let fault: Fault | undefined;
  const onError = (code: number, _offset: number, _length: number, line: number, column: number): void => {
    const cause = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    fault ??= { place: `line ${line + 1}, column ${column + 1}`, cause: `broken JSON (${cause})` };
  };
  visit(text, { onError }, { disallowComments: true });
  return fault ?? { place: 'line 1', cause: 'broken JSON' };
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

/** JSON, or a record a line. */
export function parseJson(text: string, file: string): unknown {
  checkDepth(deepestIn(text), file);
  const attempts = [
    (): unknown => JSON.parse(text),
    (): unknown => JSON.parse(text.replace(NAN, '$1null')),
    (): unknown => text.split('\n').flatMap((line): unknown[] => (line.trim() ? [JSON.parse(line)] : [])),
  ];
  for (const attempt of attempts) {
    try {
      return attempt();
    } catch {
      // The next may succeed.
    }
  }
  throw faultsIn(file, [syntaxFault(text)]);
}
