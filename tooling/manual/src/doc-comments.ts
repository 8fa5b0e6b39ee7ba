import { parsePage, type Block } from './markdown.js';

/** From the tag to the next one, or to the comment's end. */
const EXAMPLE = /@example\b(.*?)(?=\n *\* @|\*\/)/gs;

/** The code blocks of each example in a source file's doc comments. */
export function examplesIn(source: string): (readonly Block[])[] {
  return Array.from(source.matchAll(EXAMPLE), ([, text]) => {
    return parsePage(text.replace(/^ *\* ?/gm, '')).blocks;
  });
}
