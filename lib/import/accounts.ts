// Each record that a reader meets is used, or left out for a reason. Rows carry their own fates, and are added up here.
import { InputError } from '@/lib/book/input-error';
import { REASONS, type TextAccount } from '@/lib/novel/account';
import type { Sheet } from './columns/sheet';
import type { Table } from './table';

/** What became of one file's records, of its fields, or of a novel's letters. */
export interface Account {
  file: string;
  unit: 'records' | 'fields' | 'letters';
  met: number;
  used: number;
  /** Each reason follows its count: "3 with a blank end". */
  leftOut: { reason: string; count: number }[];
}

/** Records that a reader met, and made no row of. */
export interface Omission {
  file: string;
  reason: string;
  count: number;
}

function count(account: Account, reason: string, more: number): void {
  const same = account.leftOut.find((each) => each.reason === reason);
  if (same) same.count += more;
  else if (more > 0) account.leftOut.push({ reason, count: more });
}

/** Two accounts for each file. A row that was given no fate is in neither share, so that the sums show it. */
export function accountsOf(
  tables: readonly Table[],
  sheets: readonly Sheet[],
  omissions: readonly Omission[],
): Account[] {
  const accounts = new Map<string, Account>();
  const accountOf = (file: string, unit: Account['unit']): Account => {
    const account = accounts.get(unit + file) ?? { file, unit, met: 0, used: 0, leftOut: [] };
    accounts.set(unit + file, account);
    return account;
  };
  for (const { file, rows } of tables) {
    const account = accountOf(file, 'records');
    for (const { fate } of rows) {
      if (fate === 'no record') continue;
      account.met++;
      if (fate === 'used') account.used++;
      else if (fate) count(account, fate.reason, 1);
    }
  }
  for (const omission of omissions) {
    const account = accountOf(omission.file, 'records');
    account.met += omission.count;
    count(account, omission.reason, omission.count);
  }
  for (const { table, holds, columns } of sheets) {
    if (holds !== 'characters' && holds !== 'relations') continue;
    const account = accountOf(table.file, 'fields');
    for (const { field = 'ignore', values } of columns) {
      account.met += values.length;
      if (field === 'ignore') count(account, 'in columns that were not used', values.length);
      else account.used += values.length;
    }
  }
  return [...accounts.values()].filter(({ met }) => met > 0);
}

/** A novel's account. To leave out most of what may be its story takes the owner's word, which is `isAccepted`. */
export function accountOfNovel(
  file: string,
  { letters, used, leftOut, question }: TextAccount,
  isAccepted = false,
): Account {
  if (question && used * 2 < letters && !isAccepted)
    throw new InputError(`${file}: nothing was imported. ${question} If not, give --accept.`);
  const reasons = leftOut.map(({ reason, letters: count }) => ({ reason: `in ${REASONS[reason]}`, count }));
  return { file, unit: 'letters', met: letters, used, leftOut: reasons };
}
