import { posix } from 'node:path';
import { parsePage } from './markdown.js';
import { read, tracked } from './repository.js';

const FILES = tracked();

/** Whether a link on the page at `path` leads to a tracked file or folder, and to its heading. */
export function resolves(path: string, link: string): boolean {
  const [file, anchor = ''] = link.split('#').map(decodeURIComponent);
  const target = file === '' ? path : posix.join(path, '..', file);
  const folder = posix.join(target, '/');
  if (!FILES.includes(target)) return anchor === '' && FILES.some((f) => f.startsWith(folder));
  return anchor === '' || parsePage(read(target)).anchors.includes(anchor);
}

export function isRelative(link: string): boolean {
  return !URL.canParse(link);
}
