// The log: the latest counts, which are kept to be fitted again.
import { intersection, type Region } from '@rangecast/core/internal';
import type { KdTree } from './kd-tree.js';
import { FACE_TOLERANCE, refitPeriod, type Observation } from './model.js';
import { partOf, roundNear } from './round.js';
import { logged } from './stored-model.js';

/** Every refit replays the log, so a longer one would cost more time than it is worth. Arbitrary. */
const MOST_LOGGED = 2000;
/** A count of over this share of the table keeps finer faces, in proportion. Chosen by measurement. */
const LARGE = 1 / 32;

/** The newest counts that fit in so many bits. */
export function latest(
  log: readonly Observation[],
  kdTree: KdTree,
  bits: number,
): Required<Observation>[] {
  const domain = kdTree.box(0);
  const kept: Required<Observation>[] = [];
  for (const seen of log.toReversed()) {
    const entry = isLogged(seen) ? seen : logged(rounded(seen, domain, kdTree.rows), domain);
    bits -= entry.bits;
    if (bits < 0 || kept.length === MOST_LOGGED) {
      // Refits fall due as the log grows, so a full one makes room for a whole period.
      kept.length = Math.max(kept.length + 1 - refitPeriod(kept.length), 0);
      break;
    }
    kept.push(entry);
  }
  return kept.reverse();
}

function isLogged(seen: Observation): seen is Required<Observation> {
  return seen.bits !== undefined;
}

/** Makes a box's faces round, but moves none onto the domain's side, where many rows may lie. */
function rounded({ box, rows }: Observation, domain: Region, allRows: number): Observation {
  const share = FACE_TOLERANCE * (rows > LARGE * allRows ? (LARGE * allRows) / rows : 1);
  const roundFaces = (side: keyof Region): number[] =>
    box[side].map((face, d) => {
      if (face === domain[side][d]) return face;
      const tolerance = partOf(box.start[d], box.end[d], share);
      return roundNear(face, Math.min(tolerance, Math.abs(face - domain[side][d]) / 2));
    });
  const round = { start: roundFaces('start'), end: roundFaces('end') };
  return { box: intersection(round, domain), rows };
}
