/**
 * The double nearest to a number or time that SQL text gave with more digits, or with a time of day for
 * a date. Databases differ on which cells equal it, so bounds allow for both.
 */
export class RoundedNumber extends Number {}

/** To all but the normalizer, it is a number. */
export function roundedNumber(value: number): number {
  return new RoundedNumber(value) as number;
}
