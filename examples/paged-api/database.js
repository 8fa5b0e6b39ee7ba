// Stands in for an application's database: 20,000 flights in SQLite, behind Prisma.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PrismaLibSql } from '@prisma/adapter-libsql';

/** Runs `prisma generate`, as an application does once, when it is built. */
async function generateClient() {
  const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
  execFileSync(process.execPath, [prisma, 'generate', '--schema=schema.prisma'], {
    cwd: import.meta.dirname,
    stdio: 'pipe',
    // These keep it offline. Only migrations use the schema engine, so any file will do for it.
    env: { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
  });
  return import(new URL('dist/index.js', import.meta.url));
}

export async function openDatabase() {
  const { PrismaClient } = await generateClient();
  const prisma = new PrismaClient({ adapter: new PrismaLibSql({ url: ':memory:' }) });
  const file = new URL('../data/flights-20k.json', import.meta.resolve('vega-datasets'));
  await prisma.$executeRaw`
    CREATE TABLE Flight AS
    SELECT key + 1 AS id, value ->> 'origin' AS origin, value ->> 'destination' AS destination,
      CAST(value ->> 'distance' AS INTEGER) AS distance, CAST(value ->> 'delay' AS INTEGER) AS delay
    FROM json_each(${readFileSync(file, 'utf8')})`;
  return prisma;
}
