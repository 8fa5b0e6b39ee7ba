// The root's `prepare`: builds the root package when npm installs the repository as a dependency.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const { npm_package_resolved, npm_config_global, npm_config_install_links } = process.env;
const run = (command) => execSync(command, { stdio: 'inherit' });

// npm sets this for a dependency's scripts only, so an install inside a clone builds nothing.
if (!npm_package_resolved) process.exit();

// Under --global, npm installs its temporary clone globally where it meant to install the clone's
// dependencies. Unless told to copy, it then reports success and leaves a link to a deleted folder.
if (!existsSync('node_modules/tsup')) {
  if (npm_config_global && !npm_config_install_links) {
    console.error('npm cannot install rangecast globally as a link; add --install-links.');
    process.exit(1);
  }
  run('npm install --no-global --prefix=. --include=dev --ignore-scripts --no-save --no-audit');
}
run('tsup --config tooling/git-install/tsup.config.js');
