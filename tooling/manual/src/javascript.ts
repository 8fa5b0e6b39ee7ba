import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect } from 'vitest';
import { expectShown } from './output.js';
import type { Sandbox } from './sandbox.js';
import { onOurServers } from './servers.js';

/** A comment on the rest of the line, or else those on the lines straight below. */
const COMMENT = /^;?(?: *\/\/.*|(?:\n *\/\/.*)+)/;

/** What the comment after each `console.log` says that it prints. */
function promisedLines(code: string): string[] {
  const source = ts.createSourceFile('block.ts', code, ts.ScriptTarget.Latest, true);
  const lines: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node) && node.expression.getText() === 'console.log') {
      const comment = COMMENT.exec(code.slice(node.end));
      if (!comment) expect.fail(`No comment says what ${node.getText()} prints.`);
      lines.push(comment[0].replace(/^;? *\/\/ ?|^;/gm, ''));
    }
    node.forEachChild(visit);
  };
  visit(source);
  return lines;
}

export function stripTypes(code: string): string {
  const compilerOptions = { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.ESNext };
  return ts.transpileModule(code, { compilerOptions }).outputText;
}

/** Runs an ES module, with the flags of a first line such as `// node --expose-gc`. */
export async function checkModule(code: string, sandbox: Sandbox): Promise<void> {
  const promised = promisedLines(code);
  if (promised.length === 0) expect.fail('The block has no console.log, so nothing is checked.');
  writeFileSync(join(sandbox.folder, 'block.mjs'), await onOurServers(code));
  const flags = /^\/\/ node((?: --[\w-]+)+)\n/.exec(code)?.[1] ?? '';
  const { status, output } = await sandbox.run(`node${flags} block.mjs`);
  expect(status, output).toBe(0);
  expectShown(output, promised.join('\n'));
}
