// GET /flights?from=ORD&from=DFW&minDelay=15&maxDistance=1000&page=2
import { createServer } from 'node:http';

const PAGE_SIZE = 3;
const ROUNDED = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

class BadRequest extends Error {}

function integerIn(params, name) {
  if (!params.has(name)) return undefined;
  if (/^-?\d{1,6}$/.test(params.get(name))) return Number(params.get(name));
  throw new BadRequest(`${name} must be a whole number.`);
}

/** Prisma and Rangecast both ignore whatever is `undefined`. */
export function whereOf(params) {
  return {
    origin: params.has('from') ? { in: params.getAll('from') } : undefined,
    destination: params.get('to') ?? undefined,
    delay: { gte: integerIn(params, 'minDelay') },
    distance: { lte: integerIn(params, 'maxDistance') },
  };
}

async function pageOfFlights(prisma, summary, params) {
  const page = integerIn(params, 'page') ?? 1;
  if (page < 1) throw new BadRequest('page must be 1 or more.');

  // One object: the database finds the page, and the summary stands in for COUNT(*).
  const where = whereOf(params);
  const rows = await prisma.flight.findMany({
    where,
    orderBy: { id: 'asc' },
    skip: (page - 1) * PAGE_SIZE,
    // The rows tell whether there is another page. An estimate could hide the last ones.
    take: PAGE_SIZE + 1,
  });
  const { low, high } = summary.bounds(where);
  const total =
    low === high
      ? low.toLocaleString('en-US')
      : `about ${ROUNDED.format(Math.round(summary.count(where)))}`;

  return {
    flights: rows.slice(0, PAGE_SIZE),
    nextPage: rows.length > PAGE_SIZE ? page + 1 : null,
    total: { label: `${total} results`, low, high },
  };
}

export function createApi(prisma, summary) {
  return createServer(async (request, response) => {
    const send = (status, body) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    try {
      const { pathname, searchParams } = new URL(request.url, 'http://localhost');
      if (pathname === '/flights') send(200, await pageOfFlights(prisma, summary, searchParams));
      else send(404, { error: 'Ask for /flights.' });
    } catch (error) {
      if (error instanceof BadRequest) return send(400, { error: error.message });
      console.error(error);
      send(500, { error: 'The search failed.' });
    }
  });
}
