import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { accountForReport } from '../src/accounts.js';
import { checkBlock } from '../src/block.js';
import { examplesIn } from '../src/doc-comments.js';
import { parsePage } from '../src/markdown.js';
import { read, tracked } from '../src/repository.js';
import { Sandbox } from '../src/sandbox.js';
import { stopServers } from '../src/servers.js';

afterAll(stopServers);

/** A page's blocks run in order in one folder, so that each finds what those above it wrote. */
function describeBlocks(title, blocks) {
  describe(title, () => {
    let sandbox;
    beforeAll(() => void (sandbox = new Sandbox()));
    afterAll(() => sandbox.remove());
    blocks.forEach(({ code }, at) => {
      const [firstLine] = code.split('\n');
      it(`block ${at + 1}: ${firstLine}`, () => checkBlock(blocks.slice(at), sandbox));
    });
  });
}

const REPORTS = 'tooling/compatibility/api/*.api.md';

it.each(tracked(REPORTS))('%s is compared by npm test', (path) => accountForReport(read(path)));

for (const path of tracked('*.md', `:!${REPORTS}`)) {
  const { blocks } = parsePage(read(path));
  if (blocks.length > 0) describeBlocks(path, blocks);
}

for (const path of tracked('packages/*/src/*.ts')) {
  examplesIn(read(path)).forEach((blocks, at) => {
    const title = `${path}, @example ${at + 1}`;
    if (blocks.length > 0) describeBlocks(title, blocks);
    else it(title, () => expect.fail('It has no fenced block.'));
  });
}
