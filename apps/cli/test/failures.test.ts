import { linkSync, readdirSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { rangecast } from './in-process.js';
import { csv, read, write } from './workspace.js';

const LEARN = 'learn --queries good.jsonl --source a.csv';
/** A fault in these flags must be found before the source is opened. */
const UNREAD = 'learn --queries good.jsonl --source no.csv -o s.rc';

const snapshot = () => readdirSync('.').map((name) => [name, read(name).toString('base64')]);

beforeAll(async () => {
  write('a.csv', csv);
  linkSync('a.csv', 'alias.csv');
  write('days.csv', 'x,y\n03/04/2020,1\n');
  write('many.csv', `x\n${Array.from({ length: 4001 }, (_, i) => i * i).join('\n')}\n`);
  write('dirty.csv', `${csv}oops,1\n`);
  await rangecast('build a.csv --columns x,y --buckets 20 -o a.rc');
  const bytes = read('a.rc');
  write('cut.rc', bytes.subarray(0, -5));
  write('flipped.rc', bytes.with(30, bytes[30] ^ 1));
  const good = '{"min":[0,0],"max":[1,1]}\n\n';
  write('good.jsonl', good);
  write('halves.csv', 'x,y\n1,0.5\n');
  await rangecast(`${LEARN} --method stholes --columns x,y -o s.rc`);
  write('json.jsonl', `${good}{"min":[0,0],`);
  write('short.jsonl', `${good}{"min":[0],"max":[1,1]}`);
  write('text.jsonl', `${good}{"min":[0,0],"max":[1,"1"]}`);
  write('words.csv', 'x,word\n1,a\n2,b\n');
  await rangecast('build words.csv -o t.rc');
  const lines = {
    unknown: '{"where":{"wrod":"a"}}',
    sql: '{"where":"x >"}',
    null: '{"where":null}',
    none: '{"filter":"x > 1"}',
    both: '{"where":{},"min":[0,null],"max":[1,null]}',
    sum: '{"where":{},"sum":"word"}',
    group: '{"where":{},"groupBy":["word"]}',
  };
  for (const [name, line] of Object.entries(lines)) write(`${name}.jsonl`, `{"where":{}}\n${line}`);
});

test.each([
  ['build no.csv --columns x,y -o a.rc', 1, 'Cannot read "no.csv": no such file'],
  ['build no.parquet --columns x,y -o a.rc', 1, 'Cannot read "no.parquet": no such file'],
  ['build no.csv --engine duckdb --columns x -o a.rc', 1, 'no.csv": no such file or directory.'],
  ['build a.csv --engine duckdb --no-quotes --columns x -o a.rc', 2, '--no-quotes is for files'],
  ['build a.csv --columns x,z -o a.rc', 1, 'a.csv: There is no column "z"; line 1 has "x", "y"'],
  ['build dirty.csv --columns x,y -o a.rc', 1, /Line 2002: "oops" .* --skip-invalid/],
  ['build days.csv --columns x,y -o a.rc', 1, '--date-order dmy or --date-order mdy'],
  ['build a.rc --columns x,y -o cut.rc', 1, 'a.rc is a saved summary'],
  ['build t.rc -o cut.rc', 1, 'give the file that it was built from'],
  ['build a.csv --columns x,y -o no/a.rc', 1, 'Cannot write "no/a.rc"'],
  ['build a.csv --columns x,y -o ./a.csv', 2, 'is the source'],
  ['build a.csv --columns x,y -o alias.csv', 2, 'is the source'],
  ['build a.csv --columns x,y -o .', 2, 'not a regular file'],
  ['build no.csv --columns a,b,c,d --buckets 9 -o a.rc', 2, 'compact takes --bytes, not --buckets'],
  [
    `build no.csv --method compact --columns ${[...'abcdefghijklmnopq']} -o a.rc`,
    2,
    'takes 2 to 16',
  ],
  ['build no.csv --method compact -o a.rc', 2, 'compact needs --columns'],
  ['build no.csv --method spline --columns x --exclude y -o a.rc', 2, '--exclude is for table'],
  ['build no.csv --buckets 9 -o t.rc', 2, 'takes --bytes, not --buckets'],
  ['build words.csv --columns word --model lsls -o t.rc', 2, 'but the method is table'],
  ['build no.csv --queries good.jsonl -o t.rc', 2, '--queries is for compact'],
  ['build no.csv --bytes 99999999 -o t.rc', 2, 'over the limit'],
  ['build no.csv --engine duckdb --ragged -o t.rc', 2, '--ragged is for files read in memory'],
  ['compare no.duckdb --table shop', 2, 'export the table as CSV or Parquet'],
  ['build no.csv --kinds x=word -o t.rc', 2, 'text, boolean'],
  ['build words.csv --bytes 20 -o t.rc', 2, 'too small'],
  ['build words.csv --kinds word=number -o t.rc', 1, 'Line 2: "a"'],
  ['build words.csv --exclude wrod -o t.rc', 1, 'no column "wrod"'],
  ['build words.csv --exclude x,word -o t.rc', 1, 'no column left'],
  ['build words.csv --names a -o t.rc', 2, '--names has 1 name'],
  ['build words.csv --columns word --method spline -o t.rc', 1, 'is not a number'],
  ['build words.csv -o words.csv', 2, 'is the source'],
  [`${UNREAD} --from t.rc`, 2, 't.rc is a table summary, which does not learn'],
  ['estimate t.rc --where word>1', 2, 'position 6: column "word" holds text'],
  ['estimate t.rc --queries unknown.jsonl', 1, /unknown.jsonl: Line 2: .*"wrod".*"word"/],
  ['estimate t.rc --queries sql.jsonl', 1, /Line 2: .*position 4/],
  ['estimate t.rc --queries null.jsonl', 1, 'Line 2: "where" is null'],
  ['estimate t.rc --queries none.jsonl', 1, 'Line 2: there is no "where"'],
  ['estimate t.rc --queries both.jsonl', 1, 'both a "where" and a box'],
  ['estimate t.rc --queries sum.jsonl', 1, /Line 2: .*no sum of text column "word"/],
  ['estimate t.rc --queries group.jsonl', 1, 'Line 2: "groupBy" is an array'],
  ['estimate t.rc --group-by wrod', 2, 'no column "wrod"'],
  ['estimate a.rc --group-by x', 2, /a.rc: .* has no groups; .* --method table/],
  ['estimate a.rc --queries sum.jsonl', 1, /Line 2: .* has no sums/],
  ['build a.csv --columns x,y --queries good.jsonl -o good.jsonl', 2, 'query file'],
  ['build no.csv --columns x --method hotspot -o a.rc', 2, '1 column, but hotspot takes 2 to 3'],
  ['build no.csv --columns x,y --method spline -o a.rc', 2, '2 columns, but spline takes 1.'],
  ['build no.csv --columns x,y --mean-error 5 -o a.rc', 2, '--mean-error is for spline'],
  ['build no.csv --columns x,y --search auto -o a.rc', 2, '--search is for spline'],
  ['build no.csv --columns x --mean-error 0 -o a.rc', 2, 'above 0'],
  ['build no.csv --columns x --mean-error 5% -o a.rc', 2, 'above 0'],
  ['build no.csv --columns x --mean-error 5 --bytes 999 -o a.rc', 2, 'cannot be used with'],
  ['build no.csv --columns x --mean-error 5 --model lsls -o a.rc', 2, 'keeps COUNT'],
  ['build no.csv --columns x --model cubic -o a.rc', 2, 'lscsg, lscg'],
  ['build no.csv --columns x --partitioner best -o a.rc', 2, 'minherr, minherr-tight, v-optimal'],
  ['build no.csv --columns x --search fast -o a.rc', 2, 'exact, near-optimal'],
  ['build no.csv --columns x --bytes 5 -o a.rc', 2, 'too small'],
  ['build no.csv --columns x --buckets 10001 -o a.rc', 2, 'over the limit'],
  ['build many.csv --columns x --search exact -o a.rc', 1, /4,?000/],
  ['build a.csv --columns x,x -o a.rc', 2, 'twice'],
  ['build a.csv --columns x,y --names a -o a.rc', 2, '--names has 1 name'],
  ['build a.csv --columns x,y', 2, '--output'],
  ['build a.csv --columns x,y --bytes 5 -o a.rc', 2, 'too small'],
  ['build a.csv --columns x,y --buckets 999999999 -o a.rc', 2, 'over the limit'],
  ['build a.csv --columns x,y --buckets 1.5 -o a.rc', 2, 'whole number'],
  ['build a.csv --columns x,y --bytes 999 --buckets 9 -o a.rc', 2, 'cannot be used with'],
  ['build a.csv --columns x,y --method magic -o a.rc', 2, 'auto, spline, compact, hotspot'],
  ['build a.csv --columns x,y --delimiter ;; -o a.rc', 2, 'one character'],
  [`${UNREAD} --columns x,y`, 2, 'Choose --method stholes, bqhist or maxent'],
  [`${UNREAD} --method stholes`, 2, '--columns'],
  [`${UNREAD} --method stholes --columns x,y`, 1, 'Cannot read "no.csv"'],
  [`${UNREAD} --method stholes --columns x,y --kernel linear`, 2, '--kernel is for bqhist'],
  [`${UNREAD} --method stholes --columns x,y --bytes 5`, 2, 'too small'],
  [`${UNREAD} --method stholes --columns x,y --limit 0`, 2, 'whole number'],
  [`${UNREAD} --method bqhist --columns x,y --degree 101`, 2, 'degree'],
  [`${UNREAD} --method bqhist --columns x,y --kernel linear --degree 3`, 2, 'kernel is linear'],
  [`${UNREAD} --method bqhist --columns x,y --cover-threshold 1.5`, 2, '0 to 1'],
  [`${UNREAD} --method bqhist --columns x,y --capacity 10001`, 2, 'over the limit'],
  [`${UNREAD} --from cut.rc`, 1, 'cut short'],
  [`${UNREAD} --from s.rc --buckets 9`, 2, 'cannot be used with'],
  [`${UNREAD} --from s.rc --merge gap`, 2, 'cannot be used with'],
  [
    `${UNREAD} --from s.rc --shortlist 3`,
    2,
    '--shortlist is for bqhist, but the method is stholes',
  ],
  [`${UNREAD} --from s.rc --columns x`, 2, '1 column, but the histogram has 2'],
  [`${LEARN} --from s.rc --columns y,x -o s.rc`, 2, '"y" out of place'],
  [`${LEARN} --from s.rc -o alias.csv`, 2, 'is the source'],
  [`${LEARN} --from s.rc -o good.jsonl`, 2, 'is the query file'],
  ['learn --from s.rc --queries good.jsonl -o s.rc', 2, '--source'],
  ['learn --from s.rc --queries good.jsonl --source halves.csv -o s.rc', 1, '"y" holds numbers'],
  ['learn --from s.rc --queries json.jsonl --source a.csv --limit 1 -o s.rc', 1, 'Line 3'],
  ['estimate a.rc', 2, '--where'],
  ['estimate a.rc --where x>', 2, 'position 3'],
  ['estimate a.rc --where x>1 --where y>1', 2, 'only once'],
  ['estimate a.rc --where x>1 --queries json.jsonl', 2, 'cannot be used with'],
  ['estimate a.rc --queries no.jsonl', 1, 'Cannot read "no.jsonl"'],
  ['estimate a.rc --queries json.jsonl', 1, /json.jsonl: Line 3: .* not valid JSON/],
  ['estimate a.rc --queries short.jsonl', 1, 'Line 3: "min" has 1 value'],
  ['estimate a.rc --queries text.jsonl', 1, 'Line 3: "max" has "1" for column "y"'],
  ['estimate flipped.rc --where x>1', 1, 'checksum'],
  ['inspect cut.rc', 1, 'cut short'],
  ['inspect a.csv', 1, 'a.csv: This is not a Rangecast histogram'],
  ['inspect .', 1, 'it is a folder'],
  ['biuld', 2, 'Did you mean build?'],
])('%s exits %d with one line, and changes no file', async (args, status, cause) => {
  const before = snapshot();
  const result = await rangecast(args);
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringMatching(/^error: .+\n$/) });
  expect(result.stderr).toMatch(cause);
  expect(snapshot()).toEqual(before);
});
