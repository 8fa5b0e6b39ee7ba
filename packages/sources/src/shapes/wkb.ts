// Well-known binary, as ISO 13249 has it and as PostGIS extends it. hyparquet reads only the first.
import { BadGeometry, checkDepth, type Extent } from './extent.js';

const POINT = 1;
const LINE_STRING = 2;
/** Polygon and Triangle. */
const RINGED = [3, 17];
/** MultiPoint to GeometryCollection, PolyhedralSurface and TIN. */
const COLLECTIONS = [4, 5, 6, 7, 15, 16];

/** PostGIS's flags in a type code. ISO adds 1,000 for Z and 2,000 for M instead. */
const [HAS_Z, HAS_M, HAS_SRID] = [1 << 31, 1 << 30, 1 << 29];

const damaged = (): BadGeometry => new BadGeometry('has a geometry that is not valid WKB');

export function traceWkb(bytes: Uint8Array, extent: Extent): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let offset = 0;

  /** Passes over some bytes, and gives where they start. */
  function take(length: number): number {
    offset += length;
    if (offset > bytes.length) throw damaged();
    return offset - length;
  }

  function traceGeometry(depth: number): void {
    checkDepth(depth);
    const order = bytes[take(1)];
    const isLittle = order === 1;
    const readInteger = (): number => view.getUint32(take(4), isLittle);
    const code = readInteger();
    const isoCode = code & ~(HAS_Z | HAS_M | HAS_SRID);
    const [type, isoFlags] = [isoCode % 1000, Math.floor(isoCode / 1000)];
    if (order > 1 || isoFlags > 3) throw damaged();
    if (code & HAS_SRID) take(4);
    const hasZ = code & HAS_Z || isoFlags & 1;
    const hasM = code & HAS_M || isoFlags & 2;
    const stride = 16 + (hasZ ? 8 : 0) + (hasM ? 8 : 0);

    function tracePart(positions: number): void {
      for (let at = take(positions * stride); at < offset; at += stride) {
        extent.add(view.getFloat64(at, isLittle), view.getFloat64(at + 8, isLittle));
      }
      extent.endPart();
    }

    if (type === POINT) tracePart(1);
    else if (type === LINE_STRING) tracePart(readInteger());
    else if (RINGED.includes(type))
      for (let n = readInteger(); n > 0; n--) tracePart(readInteger());
    else if (COLLECTIONS.includes(type))
      for (let n = readInteger(); n > 0; n--) traceGeometry(depth + 1);
    else
      throw new BadGeometry(`has a geometry of WKB type ${type}, and only straight edges are read`);
  }

  traceGeometry(0);
  if (offset < bytes.length) throw damaged();
}
