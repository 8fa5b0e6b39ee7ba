// Assembles the site from the built demo and the API reference. It runs from the root.
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const DEMO = 'apps/demo/dist';
const REFERENCE = 'docs/api';
const SITE = 'tooling/release/dist/site';

function requireBuilt(folder, script) {
  if (existsSync(`${folder}/index.html`)) return;
  throw new Error(`${folder} is not built; run \`npm run ${script}\`, then this, from the root.`);
}

/** The demo on its own has no reference beside it, so only the site's copy gets the link. */
function linkToReference(page) {
  if (!page.includes('</nav>'))
    throw new Error('The demo has no list of links to hold the API link.');
  return page.replace('</nav>', '<a href="api/">API reference</a></nav>');
}

requireBuilt(DEMO, 'build');
requireBuilt(REFERENCE, 'docs');
const home = linkToReference(readFileSync(`${DEMO}/index.html`, 'utf8'));

rmSync(SITE, { recursive: true, force: true });
cpSync(DEMO, SITE, { recursive: true });
cpSync(REFERENCE, `${SITE}/api`, { recursive: true });
writeFileSync(`${SITE}/index.html`, home);
console.log(`The site is in ${SITE}`);
