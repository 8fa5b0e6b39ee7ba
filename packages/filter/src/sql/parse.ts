//   condition   = conjunction { "or" conjunction }
//   conjunction = factor { "and" factor }
//   factor      = "not" factor | "(" condition ")" | predicate
//   predicate   = operand { sign operand }
//               | operand [ "not" ] "between" operand "and" operand
//               | column [ "not" ] "in" "(" [ value { "," value } ] ")"
//               | column [ "not" ] ( "like" | "ilike" ) string [ "escape" string ]
//               | column "is" [ "not" ] ( "null" | "true" | "false" | "distinct" "from" value )
//   operand     = column | value
//   value       = number | [ "date" | "timestamp" ] string | "true" | "false" | "null"
import type { RangecastError } from '@rangecast/core';
import { checkOptionNames, checkType, describe, invalidOption } from '@rangecast/core/internal';
import { plainForm, readPattern, writePattern } from '../like.js';
import {
  limitExceeded,
  MAX_DEPTH,
  MAX_TERMS,
  MAX_TEXT_LENGTH,
  MAX_VALUES,
  TOO_DEEP,
  TOO_MANY_TERMS,
  TOO_MANY_VALUES,
} from '../limits.js';
import { invalidFilter, isColumnList } from '../normalize/column.js';
import type { Where } from '../where.js';
import { allOf, anyOf, not, toWhere, unknownOn, type Clause } from './clauses.js';
import { isColumnFirst, Operands, wrongType, type Literal, type ParseOptions } from './operands.js';
import { isOneOf, malformed, NO_ARITHMETIC, Tokens, type Token } from './tokens.js';

/** Each sign's operator, and the one that says the same with the sides swapped. */
const OPERATORS: Readonly<Record<string, readonly [string, string]>> = {
  '=': ['equals', 'equals'],
  '==': ['equals', 'equals'],
  '<>': ['not', 'not'],
  '!=': ['not', 'not'],
  '<': ['lt', 'gt'],
  '<=': ['lte', 'gte'],
  '>': ['gt', 'lt'],
  '>=': ['gte', 'lte'],
};
const SIGNS = /* @__PURE__ */ Object.keys(OPERATORS);

/** Any other keyword is told from a column by its place, and so may be a column's name. */
const RESERVED = ['and', 'between', 'or', 'not'];

class WhereParser {
  private depth = 0;
  private terms = 0;
  private values = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly operands: Operands,
  ) {}

  parse(): Clause {
    const clause = this.condition();
    if (this.tokens.next.type !== 'end') throw this.unexpected('"and", "or" or the end');
    return clause;
  }

  private condition(): Clause {
    const clauses = [this.conjunction()];
    while (this.tokens.accept('or', '||')) clauses.push(this.conjunction());
    return anyOf(clauses);
  }

  private conjunction(): Clause {
    const clauses = [this.factor()];
    while (this.tokens.accept('and', '&&')) clauses.push(this.factor());
    return allOf(clauses);
  }

  private factor(): Clause {
    const { tokens } = this;
    if (!tokens.sees('not', '(')) return this.predicate();
    if (++this.depth > MAX_DEPTH) throw this.overLimit(TOO_DEEP);
    const isBracket = tokens.take().text === '(';
    const clause = isBracket ? this.condition() : not(this.factor());
    if (isBracket && !tokens.accept(')')) throw this.unexpected('"and", "or" or ")"');
    this.depth--;
    return clause;
  }

  private predicate(): Clause {
    const { tokens } = this;
    this.countTerm();
    const subject = this.operand();
    if (tokens.sees(...SIGNS)) return this.chain(subject);
    if (tokens.accept('is')) return this.is(subject);

    const isNegated = tokens.accept('not');
    if (tokens.accept('in')) return this.list(subject, isNegated ? 'notIn' : 'in');
    if (tokens.sees('between', 'like', 'ilike')) {
      const clause = tokens.accept('between') ? this.between(subject) : this.like(subject);
      return isNegated ? not(clause) : clause;
    }
    if (isNegated) throw tokens.expected('"in", "between", "like" or "ilike"');
    return this.alone(subject);
  }

  /** An operand with no comparison: true, false or a boolean column. */
  private alone(subject: Token): Clause {
    const { tokens } = this;
    if (tokens.next.type === 'end' || tokens.sees('and', '&&', 'or', '||', ')')) {
      if (isOneOf(subject, ['true', 'false'])) return isOneOf(subject, ['true']);
      if (subject.type === 'name' || (subject.type === 'word' && !isOneOf(subject, ['null']))) {
        const { name, kind = 'boolean' } = this.operands.columnOf(subject);
        if (kind === 'boolean') return { [name]: true };
      }
    }
    const isTwoWords = subject.type === 'word' && tokens.next.type === 'word';
    const hint =
      isTwoWords && !tokens.sees(...RESERVED)
        ? '; a name with a space in it needs double quotes'
        : '';
    throw this.unexpected('=, <>, <, <=, >, >=, "between", "in", "like" or "is"', hint);
  }

  /** One comparison, or several that share operands, as in `1 < x <= 2`. */
  private chain(first: Token): Clause {
    const clauses: Clause[] = [];
    for (let left = first; this.tokens.sees(...SIGNS);) {
      if (left !== first) this.countTerm();
      const sign = this.tokens.take().text;
      const right = this.operand();
      clauses.push(this.compare(left, sign, right));
      left = right;
    }
    return allOf(clauses);
  }

  private between(subject: Token): Clause {
    const low = this.operand();
    this.tokens.expect('and', 'the "and" of "between"');
    return allOf([this.compare(subject, '>=', low), this.compare(subject, '<=', this.operand())]);
  }

  private compare(left: Token, sign: string, right: Token): Clause {
    const isSwapped = !isColumnFirst(left, right);
    const operator = OPERATORS[sign][Number(isSwapped)];
    const [subject, operand] = isSwapped ? [right, left] : [left, right];
    const column = this.operands.columnOf(subject);
    const value = this.operands.valueOf(operand, column);
    if (value === null) return unknownOn(column.name);
    if (operator === 'equals') return { [column.name]: value };
    if (operator !== 'not' && typeof value === 'boolean') {
      throw malformed(operand.position, 'true and false have no order; compare them by = or <>');
    }
    return { [column.name]: { [operator]: value } };
  }

  private is(subject: Token): Clause {
    const { tokens } = this;
    const column = this.operands.columnOf(subject);
    const isNegated = tokens.accept('not');
    const isDistinct = tokens.accept('distinct');
    if (isDistinct) tokens.expect('from');
    else if (!tokens.sees('null', 'true', 'false')) throw tokens.expected('null, true or false');

    const value = this.operands.valueOf(this.operand(), column);
    const isSame = isNegated === isDistinct;
    if (value === null) return { [column.name]: isSame ? null : { not: null } };
    // `is` is never unknown: for an empty cell, `not: null` makes it false.
    const same = { [column.name]: { equals: value, not: null } };
    return isSame ? same : not(same);
  }

  private list(subject: Token, operator: string): Clause {
    const { tokens } = this;
    const column = this.operands.columnOf(subject);
    const values: Literal[] = [];
    tokens.isInList = true;
    tokens.expect('(');
    if (!tokens.sees(')')) {
      do {
        if (++this.values > MAX_VALUES) throw this.overLimit(TOO_MANY_VALUES);
        if (tokens.sees('select')) throw tokens.expected('a value', '; list what the query gives');
        values.push(this.operands.valueOf(this.operand(), column));
      } while (tokens.accept(','));
    }
    tokens.isInList = false;
    if (!tokens.accept(')')) throw this.unexpected('"," or ")"');
    return { [column.name]: { [operator]: values } };
  }

  /** As in standard SQL, a pattern has no escape character unless it names one. */
  private like(subject: Token): Clause {
    const { tokens } = this;
    const { name, kind = 'text' } = this.operands.columnOf(subject);
    if (kind !== 'text') throw wrongType(tokens.next, name, kind);
    const ignoresCase = isOneOf(tokens.take(), ['ilike']);
    if (tokens.accept('null')) return unknownOn(name);

    const { text, position } = this.string('a pattern');
    const escape = tokens.accept('escape') ? this.string('one character') : undefined;
    if (escape && !/^.?$/su.test(escape.text)) {
      throw malformed(escape.position, `the escape ${describe(escape.text)} must be one character`);
    }
    const pattern = readPattern(text, escape?.text ?? '');
    if (!pattern) throw malformed(position, 'the pattern ends with its escape; write that twice');
    const [operator, operand] = plainForm(pattern) ?? ['like', writePattern(pattern)];
    return { [name]: { [operator]: operand, ...(ignoresCase && { mode: 'insensitive' }) } };
  }

  private string(what: string): Token {
    if (this.tokens.next.type !== 'string') throw this.tokens.expected(`${what} in single quotes`);
    return this.tokens.take();
  }

  private operand(): Token {
    const { tokens } = this;
    const { type } = tokens.next;
    if (type === 'symbol' || type === 'end' || tokens.sees(...RESERVED)) {
      const hint = type === 'word' ? '; a column of that name needs double quotes' : '';
      throw tokens.expected('a column or a value', hint);
    }
    const token = tokens.take();
    if (type === 'word' && tokens.sees('(')) {
      const fault = `the function ${describe(token.text)} cannot be estimated`;
      throw malformed(token.position, `${fault}; compare a column with a plain value`);
    }
    const isTyped = isOneOf(token, ['date', 'timestamp', 'timestamptz']);
    return isTyped && tokens.next.type === 'string' ? { ...tokens.take(), type: 'date' } : token;
  }

  /** The error for what follows an operand. A signed number there is a sum, as in `x+1`. */
  private unexpected(wanted: string, hint?: string): RangecastError {
    const { type, text, position } = this.tokens.next;
    const isSum = type === 'number' && /^[-+−]/.test(text);
    return isSum ? malformed(position, NO_ARITHMETIC) : this.tokens.expected(wanted, hint);
  }

  private countTerm(): void {
    if (++this.terms > MAX_TERMS) throw this.overLimit(TOO_MANY_TERMS);
  }

  private overLimit(fault: string): RangecastError {
    return malformed(this.tokens.next.position, `the filter ${fault}`, 'LIMIT_EXCEEDED');
  }
}

/**
 * Reads the condition of a SQL `WHERE` clause as a filter. An error gives its position in the text.
 *
 * @example
 * ```ts
 * import { parseWhere } from '@rangecast/filter';
 *
 * console.log(parseWhere("delay > 15 and tailnum like 'N5%'"));
 * // { delay: { gt: 15 }, tailnum: { startsWith: 'N5' } }
 * ```
 */
export function parseWhere<Row = Record<string, unknown>>(
  text: string,
  options: ParseOptions = {},
): Where<Row> {
  if (typeof text !== 'string') throw invalidFilter("The filter's text", text, 'a string');
  checkOptionNames(options, ['columns', 'parseDate']);
  checkType('parseDate', options.parseDate, 'function');
  if (options.columns !== undefined && !isColumnList(options.columns)) {
    throw invalidOption('columns', options.columns, 'an array of { name, kind }');
  }
  if (text.length > MAX_TEXT_LENGTH) {
    throw limitExceeded(`is longer than ${MAX_TEXT_LENGTH} characters; pass it as an object`);
  }
  return toWhere(new WhereParser(new Tokens(text), new Operands(options)).parse()) as Where<Row>;
}
