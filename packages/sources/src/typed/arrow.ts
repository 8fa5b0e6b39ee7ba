import { RangecastError } from '@rangecast/core';
import {
  arrowKind,
  arrowVectors,
  isArrowTable,
  isArrowVector,
  visitArrow,
  type ArrowTable,
  type ArrowVector,
} from '@rangecast/core/internal';
import { timeOfDay, type FieldVisitor, type TypedField, type TypedSource } from './source.js';

/** An apache-arrow `Table`, `RecordBatch` or `Vector`, or vectors by name. */
export type ArrowSource = ArrowTable | ArrowVector | Readonly<Record<string, ArrowVector>>;

export function isArrow(source: unknown): source is ArrowSource {
  if (isArrowTable(source) || isArrowVector(source)) return true;
  if (typeof source !== 'object' || source === null || Symbol.iterator in source) return false;
  const members = Object.values(source);
  return members.length > 0 && members.every(isArrowVector);
}

/** Type numbers, from the format's Schema.fbs. */
const TIME = 9;
const STRUCT = 13;

interface StructVector extends ArrowVector {
  readonly type: ArrowVector['type'] & {
    readonly children: readonly { readonly name: string; readonly type: ArrowVector['type'] }[];
  };
  getChildAt(index: number): ArrowVector;
}

interface ArrowField extends TypedField {
  readonly vector: ArrowVector;
  /** The structs that hold it. Where one of them is null, its own cell means nothing. */
  readonly structs: readonly ArrowVector[];
}

function fieldOf(name: string, vector: ArrowVector, structs: readonly ArrowVector[]): ArrowField {
  const { typeId } = vector.type;
  const kind = typeId === TIME ? 'text' : arrowKind(vector);
  const field = { name, type: vector.type.toString(), kind, vector, structs };
  if (typeId !== STRUCT) return field;
  const struct = vector as StructVector;
  const children = struct.type.children.map(({ name, type }, index) => {
    // A struct with no rows may have no vectors inside it.
    const child = struct.length > 0 ? struct.getChildAt(index) : { type, length: 0, data: [] };
    return fieldOf(name, child as ArrowVector, [...structs, struct]);
  });
  return { ...field, children };
}

/** A flag for each row at which one of the structs is null. */
function nullRows({ vector, structs }: ArrowField): Uint8Array {
  const isNull = new Uint8Array(vector.length);
  for (const { data } of structs) {
    let row = 0;
    for (const chunk of data) {
      for (let at = 0; at < chunk.length; at++, row++) if (!chunk.getValid(at)) isNull[row] = 1;
    }
  }
  return isNull;
}

function scanField({ field, decoder, visit }: FieldVisitor): void {
  const { vector, structs } = field as ArrowField;
  if (vector.length === 0) return;
  const isNull = structs.length > 0 ? nullRows(field as ArrowField) : undefined;
  const visitCell: typeof visit = isNull
    ? (cell, row) => visit(isNull[row] ? null : cell, row)
    : visit;
  const { typeId, unit = 0 } = vector.type;
  if (typeId !== TIME) {
    visitArrow(vector, decoder, visitCell);
    return;
  }
  let row = 0;
  for (const ticks of vector as Iterable<number | bigint | null>) {
    visitCell(ticks === null ? null : timeOfDay(ticks, unit * 3), row++);
  }
}

function namedVectors(source: ArrowSource): [name: string, vector: ArrowVector][] {
  if (isArrowVector(source)) return [['column1', source]];
  return isArrowTable(source) ? arrowVectors(source) : Object.entries(source);
}

/** The rows of vectors, which must all have as many. */
function commonLength(fields: readonly TypedField[]): number {
  const lengths = fields.map((field) => (field as ArrowField).vector.length);
  if (new Set(lengths).size <= 1) return lengths.at(0) ?? 0;
  throw new RangecastError(
    'INVALID_VALUE',
    `The vectors have ${lengths.join(' and ')} rows; give vectors of one length.`,
  );
}

export function openArrow(source: ArrowSource): TypedSource {
  const fields = namedVectors(source).map(([name, vector]) => fieldOf(name, vector, []));
  return {
    fields,
    rowsOf: (chosen) => commonLength(chosen.length > 0 ? chosen : fields.slice(0, 1)),
    scan: (visitors) => visitors.forEach(scanField),
  };
}
