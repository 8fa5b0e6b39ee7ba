// The built site on a loopback port, and Chromium to visit it.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { preview } from 'vite';

export const ROOT = join(import.meta.dirname, '..');

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const path = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (path) return path;
  throw new Error('There is no chromium on PATH; install it, or set CHROMIUM to a browser.');
}

export async function startBrowser() {
  const executablePath = findChromium();
  // Under a path, as a project's pages are.
  const server = await preview({
    root: ROOT,
    base: '/site/demo/',
    preview: { host: '127.0.0.1', port: 0 },
  });
  const browser = await chromium.launch({
    executablePath,
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  const stop = () => Promise.all([browser.close(), server.close()]);
  return { browser, url: server.resolvedUrls.local[0], stop };
}
