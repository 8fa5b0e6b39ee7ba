// A paged API that says how many results there are without counting them. This starts it on a free
// port, and sets its totals beside the database's own counts.
import { once } from 'node:events';
import { buildTable } from '@rangecast/table';
import { createApi, whereOf } from './api.js';
import { openDatabase } from './database.js';

const SEARCHES = [
  'maxDistance=1000&minDelay=-10',
  'maxDistance=1000&minDelay=-10&page=2',
  'from=ORD&from=DFW&from=ATL&minDelay=15',
  'to=LAX&maxDistance=500',
  'from=SFO',
];

const prisma = await openDatabase();

// An application would do this in a nightly job, and ship the bytes to wherever it needs a total.
const summary = buildTable(await prisma.flight.findMany(), { exclude: ['id'], bytes: 8192 });

const server = createApi(prisma, summary).listen(0, '127.0.0.1');
await once(server, 'listening');

for (const search of SEARCHES) {
  const response = await fetch(`http://127.0.0.1:${server.address().port}/flights?${search}`);
  const { flights, total } = await response.json();
  const count = await prisma.flight.count({ where: whereOf(new URLSearchParams(search)) });
  console.log(`GET /flights?${search}`);
  console.log(
    `  flights ${flights.map(({ id }) => id).join(', ')} of ${total.label} ` +
      `(${total.low} to ${total.high}); COUNT(*) finds ${count}`,
  );
}

server.close();
await prisma.$disconnect();
