// Writes the manual as web pages, so that the demo's links work wherever the site is served. It starts
// at the README, and takes every file that a link leads to.
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import GithubSlugger from 'github-slugger';
import { Marked } from 'marked';

const ROOT = join(import.meta.dirname, '..', '..', '..');
const MANUAL = join(import.meta.dirname, '..', 'public', 'manual');
const STYLES = ['colours.css', 'manual.css'];

/** A set goes on to what is added while it is read. */
const linked = new Set(['README.md']);

/** Where a file of the repository is in the manual. Source code is served as plain text. */
function placeOf(path) {
  if (path.endsWith('.md')) return path.replace(/md$/, 'html');
  return /\.(?:png|svg)$/.test(path) ? path : `${path}.txt`;
}

/** A link as it reads in the manual. A folder stands for its README; with none, there is no link. */
function follow(page, href) {
  const [file, ...anchor] = href.split('#');
  if (file === '' || URL.canParse(href)) return href;
  const target = [posix.join(file, 'README.md'), file].find((path) => {
    const found = join(ROOT, page, '..', path);
    return existsSync(found) && statSync(found).isFile();
  });
  if (!target) return '';
  linked.add(posix.join(page, '..', target));
  return [placeOf(target), ...anchor].join('#');
}

function render(page, markdown) {
  const slugger = new GithubSlugger();
  let title;
  const marked = new Marked({
    walkTokens(token) {
      if (token.type === 'link' || token.type === 'image') token.href = follow(page, token.href);
    },
    renderer: {
      link({ href, tokens }) {
        // False leaves the link to the usual renderer.
        return href === '' && this.parser.parseInline(tokens);
      },
      heading({ depth, text, tokens }) {
        const content = this.parser.parseInline(tokens);
        title ??= content.replace(/<[^>]*>/g, '');
        return `<h${depth} id="${slugger.slug(text)}">${content}</h${depth}>\n`;
      },
    },
  });
  const body = marked.parse(markdown);
  const top = '../'.repeat(page.split('/').length - 1);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}</title>
<link rel="icon" href="${top}icon.svg">
${STYLES.map((style) => `<link rel="stylesheet" href="${top}${style}">`).join('\n')}
<nav><a href="${top}../">Demo</a> <a href="${top}README.html">Manual</a></nav>
<main>${body}</main>
`;
}

function write(path, content) {
  mkdirSync(join(MANUAL, path, '..'), { recursive: true });
  writeFileSync(join(MANUAL, path), content);
}

rmSync(MANUAL, { recursive: true, force: true });
for (const path of ['icon.svg', ...STYLES.map((style) => `style/${style}`)]) {
  write(posix.basename(path), readFileSync(join(import.meta.dirname, '..', 'src', path)));
}
for (const path of linked) {
  const content = readFileSync(join(ROOT, path));
  write(placeOf(path), path.endsWith('.md') ? render(path, content.toString()) : content);
}
