// A misread file still makes a book. These checks look at the result as a whole, whatever the format.
import type { Findings } from '../findings';
import { impossibleDescent } from './descent';
import { codesForNames, manyAreNoNames, someAreDocuments, someAreNoNames } from './names';
import type { Result, Suspicion } from './result';
import {
  castAndRelationsDiffer,
  castFarSmaller,
  differentIdsMerged,
  endsNeverMeet,
  recordsAreCharacters,
  mostRowsSkipped,
  mostOfFileUnread,
  relationsUnread,
} from './shape';

const CHECKS = [
  manyAreNoNames,
  someAreNoNames,
  someAreDocuments,
  codesForNames,
  castAndRelationsDiffer,
  endsNeverMeet,
  castFarSmaller,
  differentIdsMerged,
  recordsAreCharacters,
  mostRowsSkipped,
  mostOfFileUnread,
  relationsUnread,
  impossibleDescent,
];

/** The signs that should stop the import. Slight ones become warnings. */
export function judge(result: Result, findings: Findings): Suspicion[] {
  const suspicions = CHECKS.flatMap((check) => check(result) ?? []);
  for (const { message, isSlight } of suspicions) if (isSlight) findings.warn(message);
  return suspicions.filter(({ isSlight }) => !isSlight);
}
