import { table } from '../../format.js';
import type { Experiment, SeededReading } from '../experiment.js';
import { distinct, figureOf, judge, type Finding } from '../verdict.js';
import { figure, spread } from './figures.js';
import { fallsShort, type Outcome } from './outcome.js';

/** The errors by one measure. */
type Measure = readonly [name: string, readings: readonly SeededReading[]];

/** A finding, under the heading of its column. */
type Column = readonly [heading: string, finding: Finding];

export function plotName({ id }: Experiment): string {
  return `${id}.svg`;
}

/** An experiment's part of its page, as blocks of Markdown. */
export function sectionOf({ experiment, readings, judgements }: Outcome): string[] {
  const { title, setUp, metric, curve } = experiment;
  const measures: Measure[] = [[metric, readings], ...otherMeasures(readings)];
  const columns = judgements.flatMap(({ number, asWritten, changed }): Column[] => [
    [`Claim ${number}`, asWritten],
    ...(changed ? [[`${number}, with our changes`, changed] as const] : []),
  ]);
  const findings = [
    byCase(columns, readings),
    ...(measures.length > 1 ? [byMeasure(columns, measures)] : []),
    ...judgements
      .filter(fallsShort)
      .map(({ number, claim }) => `**Claim ${number}.** ${claim.reason ?? 'No reason is known.'}`),
  ];
  if (!curve) return [`## ${title}`, setUp, ...measures.map(means), ...findings];

  return [
    `## ${title}`,
    setUp,
    `![The curves of ${distinct(readings, 'method').join(', ')}](${plotName(experiment)})`,
    ...findings,
    `<details><summary>The mean of each curve${curve.isTabulated ? ', and its points' : ''}</summary>`,
    ...measures.map(means),
    ...(curve.isTabulated ? distinct(readings, 'case').map((name) => points(readings, name)) : []),
    '</details>',
  ];
}

function otherMeasures(readings: readonly SeededReading[]): Measure[] {
  return Object.keys(readings[0].also ?? {}).map((name) => [
    name,
    readings.map((reading) => ({ ...reading, error: reading.also?.[name] ?? NaN })),
  ]);
}

function byCase(columns: readonly Column[], readings: readonly SeededReading[]): string {
  const standingIn = (name: string, { cases }: Finding): string => {
    const found = cases.find((each) => each.name === name);
    return found ? `${spread(found.ratio)} ${found.standing}` : '';
  };
  return table(
    ['Case', ...columns.map(([heading]) => heading)],
    distinct(readings, 'case')
      .map((name) => [name, ...columns.map(([, finding]) => standingIn(name, finding))])
      .filter((row) => row.slice(1).some(Boolean)),
  );
}

function byMeasure(columns: readonly Column[], measures: readonly Measure[]): string {
  return table(
    ['All cases, judged by', ...columns.map(([heading]) => heading)],
    measures.map(([name, readings]) => [
      name,
      ...columns
        .map(([, { claim }]) => judge(claim, readings))
        .map(({ ratio, verdict }) => `${figure(ratio.pooled)} ${verdict}`),
    ]),
  );
}

function means([metric, readings]: Measure): string {
  const methods = distinct(readings, 'method');
  return table(
    [metric, ...methods],
    distinct(readings, 'case').map((name) => [
      name,
      ...methods.map((method) => spread(figureOf(readings, name, (errorOf) => errorOf(method)))),
    ]),
  );
}

function points(readings: readonly SeededReading[], name: string): string {
  const methods = distinct(readings, 'method');
  const errorAt = (x: number, method: string): number =>
    figureOf(readings, name, (errorOf) => errorOf(method, { at: [x] })).pooled;
  return table(
    [name, ...methods],
    distinct(readings, 'x')
      .map(Number)
      .map((x) => [`${x}`, ...methods.map((method) => figure(errorAt(x, method)))]),
  );
}
