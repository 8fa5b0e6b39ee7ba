/** A value, or operators that the cell must all meet. `null` tests for an empty cell. */
type Condition<Value, Operators = unknown> =
  | Value
  | null
  | undefined
  | (Operators & {
      readonly equals?: Value | null | undefined;
      readonly in?: readonly Value[] | null | undefined;
      readonly notIn?: readonly Value[] | null | undefined;
      readonly not?: Condition<Value, Operators>;
    });

interface Order<Value> {
  readonly lt?: Value | undefined;
  readonly lte?: Value | undefined;
  readonly gt?: Value | undefined;
  readonly gte?: Value | undefined;
}

interface TextOperators extends Order<string> {
  readonly startsWith?: string | undefined;
  readonly endsWith?: string | undefined;
  readonly contains?: string | undefined;
  /**
   * A pattern, which Prisma does not have: `%` is any text, `_` is one code point, and a backslash
   * makes the next character plain.
   */
  readonly like?: string | undefined;
  /** `'insensitive'` makes every operator beside it compare in lower case. */
  readonly mode?: 'default' | 'insensitive' | undefined;
}

/** A `Date`, an ISO 8601 string, or milliseconds since 1970. */
type Time = Date | string | number;

type ConditionOn<Cell> = Cell extends string
  ? Condition<string, TextOperators>
  : Cell extends number | bigint
    ? Condition<number | bigint, Order<number | bigint>>
    : Cell extends Date
      ? Condition<Time, Order<Time>>
      : Cell extends boolean
        ? Condition<boolean>
        : never;

type AnyCondition = Condition<
  Time | bigint | boolean | null,
  Order<Time | bigint> & Omit<TextOperators, keyof Order<string>>
>;

/** A cell whose type says nothing, such as `unknown` or `null`, takes any condition. */
type ColumnCondition<Cell> = [ConditionOn<Cell>] extends [never] ? AnyCondition : ConditionOn<Cell>;

type Connective = 'AND' | 'OR' | 'NOT';

/** A filter on columns that are not known to the compiler. */
interface AnyWhere {
  readonly [key: string]: AnyCondition | AnyWhere | readonly AnyWhere[];
}

type RowWhere<Row> = {
  readonly [Key in keyof Row | Connective]?:
    | (Key extends keyof Row ? ColumnCondition<Row[Key]> : RowWhere<Row>)
    | (Key extends Connective ? readonly RowWhere<Row>[] : never)
    | undefined;
};

/**
 * A filter, in the shape of Prisma's `where`. A row passes if it meets every key: a column with its
 * condition, or `AND`, `OR` or `NOT` with more filters. Without `Row`, any column name compiles.
 */
export type Where<Row = Record<string, unknown>> = string extends keyof Row
  ? AnyWhere
  : RowWhere<Row>;
