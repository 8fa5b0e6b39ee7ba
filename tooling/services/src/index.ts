export { startChdb } from './chdb.js';
export { startClickHouse, type ClickHousePair } from './clickhouse.js';
export { startPostgres } from './postgres.js';
export type { Service } from './server.js';
