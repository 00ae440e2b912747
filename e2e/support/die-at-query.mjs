// Preloaded into the command, this kills it without warning just after the first query that starts with DIE_AT.
import { DefaultQueryExecutor } from 'kysely';

const { executeQuery } = DefaultQueryExecutor.prototype;
DefaultQueryExecutor.prototype.executeQuery = async function (query, ...rest) {
  const result = await executeQuery.call(this, query, ...rest);
  if (query.sql.startsWith(process.env.DIE_AT)) process.kill(process.pid, 'SIGKILL');
  return result;
};
