// Layers of shapes, each as four columns: xmin, ymin, xmax and ymax.
import { createRequire } from 'node:module';
import { randomLcg } from 'd3-random';
import { chunk } from 'simple-statistics';
import { feature, mesh } from 'topojson-client';
import { clustered } from './clustered.js';

type Topology = Parameters<typeof feature>[0];
type Position = readonly number[];

const require = createRequire(import.meta.url);

const GENERATED_ROWS = 100_000;
/** A road map's lines have about this many points. */
const POINTS_PER_LINE = 10;

const usAtlas = (): Topology => require('us-atlas/counties-10m.json') as Topology;
const worldAtlas = (): Topology => require('world-atlas/countries-10m.json') as Topology;

function cornersOf(shapes: readonly (readonly Position[])[]): Float64Array[] {
  return [Math.min, Math.max].flatMap((extreme) =>
    [0, 1].map((d) =>
      Float64Array.from(shapes, (points) =>
        points.reduce((most, point) => extreme(most, point[d]), points[0][d]),
      ),
    ),
  );
}

/** The outline of each polygon of each feature. */
function outlinesOf(topology: Topology, layer: string): Position[][][] {
  const found = feature(topology, topology.objects[layer]);
  return ('features' in found ? found.features : [found]).map(({ geometry }) => {
    if (geometry.type === 'Polygon') return [geometry.coordinates[0]];
    if (geometry.type === 'MultiPolygon') return geometry.coordinates.map(([outline]) => outline);
    throw new Error(`The layer ${layer} has a ${geometry.type}.`);
  });
}

/** US counties, which are mostly of one size. */
function counties(): Float64Array[] {
  return cornersOf(outlinesOf(usAtlas(), 'counties').map((outlines) => outlines.flat()));
}

/** Each island and mainland of each country, from a reef to Russia. */
function islands(): Float64Array[] {
  return cornersOf(outlinesOf(worldAtlas(), 'countries').flat());
}

/** The world's coasts and borders, cut into short lines. */
function coasts(): Float64Array[] {
  return cornersOf(mesh(worldAtlas()).coordinates.flatMap((line) => chunk(line, POINTS_PER_LINE)));
}

/** Boxes around clustered centres in the unit square. One side may be up to twice the other. */
function generated(rows: number, halfSize: (random: () => number) => number): Float64Array[] {
  const random = randomLcg(2);
  const centres = clustered(rows, 2);
  const sizes = centres[0].map(() => halfSize(random));
  const halves = centres.map(() => sizes.map((size) => size * 2 ** (random() - 0.5)));
  return [-1, 1].flatMap((sign) =>
    centres.map((values, d) => values.map((centre, i) => centre + sign * halves[d][i])),
  );
}

/** Tiny shapes. */
function buildings(rows = GENERATED_ROWS): Float64Array[] {
  return generated(rows, (random) => 0.00005 * 4 ** random());
}

/** A third are points, one in 500 spans a tenth to a half of the map, and the rest are small. */
function mixture(rows = GENERATED_ROWS): Float64Array[] {
  return generated(rows, (random) => {
    const kind = random();
    if (kind < 1 / 500) return 0.05 * 5 ** random();
    return kind < 1 / 3 ? 0 : 0.0001 * 50 ** random();
  });
}

/** The layers that come in any size. */
export const GENERATED_LAYERS = { Buildings: buildings, Mixture: mixture };

export const LAYERS: Record<string, () => Float64Array[]> = {
  Counties: counties,
  Islands: islands,
  Coasts: coasts,
  ...GENERATED_LAYERS,
};

export const LAYER_CREDITS =
  'Data: the US Census Bureau and Natural Earth, through the us-atlas and world-atlas packages. ' +
  'Buildings and Mixture are generated.';
