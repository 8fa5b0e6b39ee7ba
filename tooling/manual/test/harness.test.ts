// Each way in which a page can be wrong is caught.
import { expect, it, onTestFinished } from 'vitest';
import { accountForReport } from '../src/accounts.js';
import { checkBlock } from '../src/block.js';
import { examplesIn } from '../src/doc-comments.js';
import { parsePage } from '../src/markdown.js';
import { Sandbox } from '../src/sandbox.js';

const fenced = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n`;

function checkFirstBlock(markdown) {
  const sandbox = new Sandbox();
  onTestFinished(() => sandbox.remove());
  return checkBlock(parsePage(markdown).blocks, sandbox);
}

it.each([
  ['js', 'console.log(1 + 1); // 3', 'other output'],
  ['js', 'console.log(12); // 1', 'other output'],
  ['js', 'console.log(1.5); // 1,5', 'other output'],
  ['js', 'console.log(1); // 1\nconsole.warn(2);', 'other output'],
  ['js', 'console.log(1);\n\n// 1', 'No comment'],
  ['js', 'const unchecked = 1;', 'no console.log'],
  ['js', 'console.log(1); // 1\nprocess.exitCode = 1;', 'to be +0'],
  ['js', "import '@rangecast/services';\nconsole.log(1); // 1", 'ERR_MODULE_NOT_FOUND'],
  ['ts', 'const two: number = 2;\nconsole.log(two); // 3', 'other output'],
  ['console', '$ rangecast --version\n... beta', 'other output'],
  ['console', '$ rangecast inspect missing.rc\n...', 'fails'],
  ['console', 'rangecast --version', 'starts with'],
  ['console', '$ npm test\nAll is well', 'cannot be checked'],
  ['sh', 'rangecast --version', 'other output'],
  ['sh', 'npm run missing', 'The scripts'],
  ['sh', 'npm run format', '.ci/run must call it'],
  ['sh', 'cd packages/core\nnpm start', 'The scripts'],
  ['sh', 'cd packages/missing', 'tracked folder'],
  ['sh', 'npm install @rangecast/core @rangecast/bench', 'published'],
  ['sh', 'npx changeset missing', 'to match'],
  ['sh', '.ci/missing', '.ci/run must call it'],
  ['sh', 'make', 'no account'],
  ['csv', 'a,b', 'must name'],
  ['python', 'print(1)', 'cannot be checked'],
  ['', 'Some text', 'cannot be checked'],
])('fails a %s block of %j', async (language, code, reason) => {
  await expect(checkFirstBlock(fenced(language, code))).rejects.toThrow(reason);
});

it('fails a sample that nothing reads', async () => {
  const page = `This is \`unread.csv\`:\n\n${fenced('csv', 'a,b')}`;
  await expect(checkFirstBlock(page)).rejects.toThrow('No later block');
});

it('fails a report on no published package', () => {
  expect(() => accountForReport('## API Report File for "@rangecast/bench"')).toThrow('published');
});

it('takes a wrapped value from the lines below its call', async () => {
  const code = "console.log([{ a: 'x'.repeat(3) }, 2]);\n// [{ a: 'xxx' },\n//  2]";
  await expect(checkFirstBlock(fenced('js', code))).resolves.toBeUndefined();
});

it('finds blocks in lists and quotes', () => {
  const { blocks } = parsePage('- a\n\n  ```js\n  one\n  ```\n\n> ~~~sh\n> two\n> ~~~\n');
  expect(blocks.map(({ code }) => code)).toEqual(['one', 'two']);
});

it('finds each example in a doc comment, fenced or not', () => {
  const lines = ['@example', '```js', "import '@rangecast/core';", '', '2 * 3;', '```'];
  const comment = ['/**', ...lines, '@example bare();', '@throws Nothing.'].join('\n * ');
  expect(examplesIn(`${comment}\n */`)).toMatchObject([
    [{ language: 'js', code: "import '@rangecast/core';\n\n2 * 3;" }],
    [],
  ]);
});
