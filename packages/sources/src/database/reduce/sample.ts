import type { Group } from '../sql.js';

/**
 * Shares each coarse cell's rows among its pieces, as a sample fell in them. So every cell keeps
 * its exact weight, and one that the sample missed stays whole.
 */
export function scaleUp(pieces: readonly Group[], cells: readonly Group[]): Group[] {
  const piecesOf = new Map(cells.map(({ key }) => [key, [] as Group[]]));
  for (const piece of pieces) piecesOf.get(piece.key)?.push(piece);

  return cells.flatMap((cell) => {
    const own = piecesOf.get(cell.key) ?? [];
    const drawn = own.reduce((sum, { rows }) => sum + rows, 0);
    if (drawn === 0) return cell;
    // Rounding the running total, and not each share, makes the shares add up.
    let [seen, given] = [0, 0];
    return own.flatMap((piece) => {
      seen += piece.rows;
      const rows = Math.round(cell.rows * (seen / drawn)) - given;
      given += rows;
      return rows > 0 ? { ...piece, rows } : [];
    });
  });
}
