import { checkOptionNames, checkType, CORNERS, invalidOption } from '@rangecast/core/internal';
import { checkOptions, OPTION_NAMES, type ListOptions } from '../options.js';

/** Where a source keeps its shapes, and what their x means. */
export interface ShapeChoice {
  /**
   * One geometry column, or four columns of corners: xmin, ymin, xmax and ymax. By default, the
   * source's own geometry.
   */
  readonly columns?: readonly (string | number)[];
  /** Says that x is longitude. A box may then cross the antimeridian, with xmin above xmax. */
  readonly wrap?: boolean;
}

/** The options of `readCorners`: those of `readColumns`, with `columns` optional, and `wrap`. */
export interface CornerOptions extends ListOptions, ShapeChoice {}

export function checkCornerOptions(options: CornerOptions): void {
  checkOptionNames(options, [...OPTION_NAMES, 'wrap']);
  const { wrap, columns = CORNERS, ...others } = options;
  checkType('wrap', wrap, 'boolean');
  checkOptions({ ...others, columns });
  if (columns.length !== 1 && columns.length !== CORNERS.length) {
    throw invalidOption('columns', columns, 'one geometry, or xmin, ymin, xmax and ymax');
  }
}
