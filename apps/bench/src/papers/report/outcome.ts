import type { Claim, Experiment, Paper, SeededReading } from '../experiment.js';
import type { Results } from '../run.js';
import { judge, type Finding } from '../verdict.js';

/** A claim, judged as the paper has it and, if we have changes, with those. */
export interface Judgement {
  /** Claims are numbered through their paper's page. */
  readonly number: number;
  readonly claim: Claim;
  readonly asWritten: Finding;
  readonly changed?: Finding;
}

/** An experiment with what came of it. */
export interface Outcome {
  readonly experiment: Experiment;
  readonly readings: readonly SeededReading[];
  readonly judgements: readonly Judgement[];
}

export function outcomesOf({ experiments }: Paper, results: Results): Outcome[] {
  let number = 0;
  return experiments.map((experiment) => {
    const readings = results[experiment.id] ?? [];
    const judgements = experiment.claims.map((claim) => ({
      number: ++number,
      claim,
      asWritten: judge(claim, readings),
      changed: claim.changed && judge({ ...claim, ratio: claim.changed }, readings),
    }));
    return { experiment, readings, judgements };
  });
}

export function fallsShort({ asWritten, changed }: Judgement): boolean {
  return [asWritten, changed].some((finding) => finding && finding.verdict !== 'reproduced');
}

/** The claims that are not reproduced, and give no reason. */
export function unexplained(outcomes: readonly Outcome[]): Judgement[] {
  return outcomes
    .flatMap(({ judgements }) => judgements)
    .filter((judgement) => fallsShort(judgement) && !judgement.claim.reason);
}
