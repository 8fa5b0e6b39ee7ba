// A map that knows how many polygons are in view, and how many places are in each tile, before it
// fetches any of them.
import { buildCompact, buildShapes, loadCompact, loadShapes, tileBox } from '@rangecast/compact';
import { places, polygons } from './layers.js';

const MOST_POLYGONS = 400;

/** West, south, east and north, as a map library gives them. The last two cross the antimeridian. */
const VIEWS = {
  Europe: [-10, 35, 30, 60],
  Japan: [129, 30, 146, 46],
  Caribbean: [-85, 10, -59, 27],
  'South Pacific': [165, -48, -170, -10],
  'North Pacific': [120, 20, -115, 65],
};

// The server builds a file for each layer, once.
const columnsOf = (rows) => rows[0].map((_, d) => rows.map((row) => row[d]));
const polygonFile = buildShapes(columnsOf(polygons), { wrap: true }).toBytes();
const placeFile = buildCompact(columnsOf(places)).toBytes();
console.log(
  `${polygons.length} polygons in ${polygonFile.length} bytes, and ${places.length} places in ${placeFile.length}`,
);

// The browser needs only the files, and can ask on every frame.
const shapes = loadShapes(polygonFile);
for (const [name, [west, south, east, north]] of Object.entries(VIEWS)) {
  const view = { min: [west, south], max: [east, north] };
  const { low, high } = shapes.bounds(view);
  // The upper bound is guaranteed, so the map never gets more polygons than it can draw.
  const layer = high <= MOST_POLYGONS ? 'polygons' : 'an image';
  console.log(
    `${name}: about ${Math.round(shapes.count(view))} (${low} to ${high}), so ${layer}; a scan finds ${scanPolygons(view)}`,
  );
}

// One call counts the places in the four tiles that zooming in on 3/4/3, in Africa, would fetch.
const [z, x, y] = [3, 4, 3];
const quarters = { columns: 2, rows: 2, projection: 'mercator' };
const counts = loadCompact(placeFile).grid(tileBox(z, x, y), quarters);
counts.forEach((count, cell) => {
  // A grid starts in the south, and tiles are numbered from the north.
  const tile = [z + 1, 2 * x + (cell % 2), 2 * y + 1 - Math.floor(cell / 2)];
  console.log(
    `Tile ${tile.join('/')}: about ${Math.round(count)} places; a scan finds ${scanPlaces(tileBox(...tile))}`,
  );
});

function scanPolygons({ min, max }) {
  const meets = (west, east) =>
    min[0] <= max[0] ? west <= max[0] && min[0] <= east : west <= max[0] || min[0] <= east;
  return polygons.filter(
    ([west, south, east, north]) => meets(west, east) && south <= max[1] && min[1] <= north,
  ).length;
}

function scanPlaces({ min, max }) {
  return places.filter((place) => place.every((value, d) => min[d] <= value && value <= max[d]))
    .length;
}
