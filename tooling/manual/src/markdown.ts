import GithubSlugger from 'github-slugger';
import { marked, type MarkedToken } from 'marked';

export interface Block {
  readonly language: string;
  readonly code: string;
  /** The inline code in the paragraph above, where a data sample gets its file's name. */
  readonly mentions: readonly string[];
}

export interface Page {
  readonly blocks: readonly Block[];
  readonly headings: readonly string[];
  /** The headings' anchors, as GitHub makes them. */
  readonly anchors: readonly string[];
  /** The targets of links and images. */
  readonly links: readonly string[];
}

function flatten(tokens: Parameters<typeof marked.walkTokens>[0]): MarkedToken[] {
  const all: MarkedToken[] = [];
  void marked.walkTokens(tokens, (token) => void all.push(token as MarkedToken));
  return all;
}

function plainText(tokens: MarkedToken[]): string {
  return tokens
    .map((token) => ('text' in token && !('tokens' in token) ? token.text : ''))
    .join('');
}

export function parsePage(markdown: string): Page {
  const blocks: Block[] = [];
  const headings: string[] = [];
  const links: string[] = [];
  let mentions: string[] = [];
  for (const token of flatten(marked.lexer(markdown))) {
    if (token.type === 'paragraph') mentions = [];
    else if (token.type === 'codespan') mentions.push(token.text);
    else if (token.type === 'heading') headings.push(plainText(flatten(token.tokens)));
    else if (token.type === 'link' || token.type === 'image') links.push(token.href);
    else if (token.type === 'code') {
      blocks.push({ language: token.lang ?? '', code: token.text, mentions });
      mentions = [];
    }
  }
  const slugger = new GithubSlugger();
  return { blocks, headings, anchors: headings.map((heading) => slugger.slug(heading)), links };
}
