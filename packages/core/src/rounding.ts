/** How a column's doubles differ from its source's values. A filter's bounds allow for it. */
export interface Rounding {
  /**
   * Whether the source had digits that a double does not hold, as 64-bit ids do. A row may then only
   * seem to equal a filter's value.
   */
  readonly isRounded?: boolean;
  /**
   * Whether the source had 32-bit floats, each held as its shortest decimal. A database takes 4.2 and
   * 4.1999998 for the same one.
   */
  readonly isFloat32?: boolean;
}

/** The rounding of a column that is made from some parts. It has only the flags that are set. */
export function roundingOf(parts: readonly (Rounding | undefined)[]): Rounding {
  return {
    ...(parts.some((part) => part?.isRounded) && { isRounded: true }),
    ...(parts.some((part) => part?.isFloat32) && { isFloat32: true }),
  };
}
