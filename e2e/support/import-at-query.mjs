// Preloaded into a server on SQLite. When the file IMPORT_NEXT exists, this imports it just after the next query for
// characters, and so in the middle of a request.
import { execFileSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import Database from 'libsql';

const { prepare } = Database.prototype;
Database.prototype.prepare = function (sql) {
  const statement = prepare.call(this, sql);
  if (!sql.includes('from "characters"')) return statement;
  const all = statement.all.bind(statement);
  statement.all = (...values) => {
    const [rows, file] = [all(...values), process.env.IMPORT_NEXT];
    if (existsSync(file)) {
      execFileSync('node', ['dist/dramatis.js', 'import', file], { stdio: 'ignore' });
      rmSync(file);
    }
    return rows;
  };
  return statement;
};
