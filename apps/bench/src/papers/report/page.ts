import { markdownTable } from 'markdown-table';
import { format } from 'prettier';
import { CREDITS } from '../../data/real.js';
import type { Expectation, Paper } from '../experiment.js';
import { distinct, RULE, type Finding } from '../verdict.js';
import { spread } from './figures.js';
import type { Outcome } from './outcome.js';
import { plotOf } from './plot.js';
import { plotName, sectionOf } from './section.js';

/** What a paper is called on the command line, and in the name of its page. */
export function slugOf({ name }: Paper): string {
  return name.toLowerCase();
}

/** The page that leads to the others. It has no figures, so that one paper can be rerun alone. */
export function overviewOf(papers: readonly Paper[]): Promise<string> {
  return pageOf([
    "# The papers' experiments",
    `Rangecast implements methods from research papers. These pages repeat the papers' experiments
    with our code, and say which of their claims hold, which do not, and why.`,
    papers.map((paper) => `- [${paper.name}](experiments/${slugOf(paper)}.md)`).join('\n'),
    `\`npm run experiments\` reruns them all and rewrites the pages, and
    \`npm run experiments -- ${slugOf(papers[0])}\` reruns one. With \`--reuse\`, it writes the pages
    from the errors that it last measured. The command fails if a claim is not reproduced and its
    page gives no reason.`,
    '## How a claim is judged',
    RULE,
    `Each claim is judged **as the paper has it**, with the paper's own method and measure of error.
    Where we have changed the method, it is judged again **with our changes**, and the two verdicts
    are counted separately. Verdicts by other measures are shown for comparison, and are not counted.`,
    `Means over seeds, cases and the points of a curve are geometric. Brackets hold the least and the
    greatest figure from a single seed. A seed draws the queries and any [generated data](generators.md).
    The papers' real data sets are not available, so others stand in. ${CREDITS}`,
  ]);
}

/** A paper's page and its plots, by their paths under docs/. */
export async function reportOf(
  paper: Paper,
  outcomes: readonly Outcome[],
): Promise<Map<string, string>> {
  const page = await pageOf([
    `# The experiments of the ${paper.name} paper`,
    introduction(outcomes),
    summary(outcomes),
    '## What is compared',
    paper.setUp,
    ...(paper.changes ? ['## Our changes', paper.changes] : []),
    ...outcomes.flatMap(sectionOf),
  ]);
  const files = new Map([[`experiments/${slugOf(paper)}.md`, page]]);
  for (const { experiment, readings } of outcomes) {
    const { curve, metric } = experiment;
    if (curve) files.set(`experiments/${plotName(experiment)}`, plotOf(metric, curve, readings));
  }
  return files;
}

function pageOf(blocks: readonly string[]): Promise<string> {
  const notice =
    '<!-- Written by `npm run experiments`. Edit apps/bench/src/papers, not this page. -->';
  // Indented as it is in the source, a paragraph would be read as code.
  const markdown = [notice, ...blocks].join('\n\n').replace(/^ +/gm, '');
  return format(markdown, { parser: 'markdown', proseWrap: 'always', printWidth: 100 });
}

function introduction(outcomes: readonly Outcome[]): string {
  const judgements = outcomes.flatMap((outcome) => outcome.judgements);
  const changed = judgements.flatMap((judgement) => judgement.changed ?? []);
  const sentences = [
    `This page tests ${judgements.length} of the paper's claims, over
    ${distinct(outcomes[0].readings, 'seed').length} seeds. As the paper has them, the tally is
    ${tally(judgements.map(({ asWritten }) => asWritten))}.`,
    changed.length > 0 &&
      `[Our changes](#our-changes) bear on ${changed.length} of them, and for those it is ${tally(changed)}.`,
    `Each figure is a ratio of errors, in which under 1 favours the claim, and
    [one rule](../experiments.md#how-a-claim-is-judged) gives every verdict. A claim's number leads to
    its experiment, and to the reason if it falls short.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

function tally(findings: readonly Finding[]): string {
  const count = (wanted: Finding['verdict']): number =>
    findings.filter(({ verdict }) => verdict === wanted).length;
  return `${count('reproduced')} reproduced, ${count('partly')} partly and ${count('not')} not`;
}

function summary(outcomes: readonly Outcome[]): string {
  const hasChanges = outcomes.some(({ judgements }) => judgements.some(({ changed }) => changed));
  const header = ['No.', 'Claim', 'Expected', 'As the paper has it', 'Verdict'];
  const rows = outcomes.flatMap(({ experiment, judgements }) =>
    judgements.map(({ number, claim, asWritten, changed }) => [
      `[${number}](#${anchorOf(experiment.title)})`,
      claim.says,
      expected(claim.expects),
      ...[asWritten, changed].flatMap((found) =>
        found ? [spread(found.ratio), found.verdict] : [],
      ),
    ]),
  );
  return markdownTable([hasChanges ? [...header, 'With our changes', 'Verdict'] : header, ...rows]);
}

function expected(expects: Expectation): string {
  return typeof expects === 'object'
    ? `≤ ${expects.atMost}`
    : { lower: '< 1', alike: '≈ 1' }[expects];
}

function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
}
