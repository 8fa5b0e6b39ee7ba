// Runs one of the root's npm scripts on a bare clone: installs the workspace, then does the job.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const root = join(import.meta.dirname, '..', '..');
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const [job, ...args] = process.argv.slice(2);

const env = {
  ...process.env,
  PATH: join(root, 'node_modules', '.bin') + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: '1',
};

/** Set-up writes to stderr, which leaves stdout to the job's results. */
function run([command, ...rest], { setUp = false } = {}) {
  const { status, error } = spawnSync(command, rest, {
    cwd: root,
    env,
    stdio: ['inherit', setUp ? process.stderr : 'inherit', 'inherit'],
    shell: process.platform === 'win32',
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

function buildPackage(name) {
  run(['turbo', 'build', `--filter=@rangecast/${name}`, '--output-logs=errors-only'], {
    setUp: true,
  });
}

function runBenchScript(script) {
  buildPackage('bench');
  run(['node', `apps/bench/dist/${script}.js`, ...args]);
}

/** Builds the demo, then runs a command in its folder. */
function inDemo(...command) {
  buildPackage('demo');
  run(['pnpm', '--dir=apps/demo', 'exec', ...command, ...args]);
}

function buildAll() {
  run(['turbo', 'build', '--output-logs=errors-only'], { setUp: true });
}

/** Runs a suite that tries the built packages from outside. */
function testBuilt(folder) {
  buildAll();
  run(['vitest', 'run', `--root=tooling/${folder}`, ...args]);
}

/** chdb is over 500 MB, so it is outside the workspace, and only these tests install it. */
function testServices() {
  const quietly = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  run(['npm', 'install', '--prefix=tooling/services/chdb', ...quietly], { setUp: true });
  testBuilt('services');
}

function buildSite() {
  buildPackage('demo');
  run(['typedoc']);
  run(['node', 'tooling/release/site.js']);
}

function updateCompatibility() {
  buildAll();
  run(['node', 'tooling/compatibility/save.js']);
  run(['vitest', 'run', '--root=tooling/compatibility', 'test/api.test.ts', '--update']);
}

function writeSamples() {
  buildPackage('evaluation');
  run(['node', 'tooling/manual/samples/write.js']);
}

const jobs = {
  start: () => runBenchScript('start'),
  bench: () => runBenchScript('bench'),
  experiments: () => runBenchScript('papers/main'),
  build: () => run(['turbo', 'build', ...args]),
  test: () => run(['turbo', 'build', 'lint', 'typecheck', 'test', '--concurrency=100%', ...args]),
  'test:services': testServices,
  'test:packaging': () => testBuilt('packaging'),
  'test:manual': () => testBuilt('manual'),
  'test:release': () => testBuilt('release'),
  compatibility: updateCompatibility,
  samples: writeSamples,
  site: buildSite,
  demo: () => inDemo('vite', 'preview', '--host=127.0.0.1'),
  'test:demo': () => inDemo('vitest', 'run', '--config=e2e/vitest.config.js'),
  'bench:demo': () => inDemo('node', 'e2e/frames.js'),
  docs: () => run(['typedoc', ...args]),
};

const install = ['install', '--frozen-lockfile', '--config.confirmModulesPurge=false'];
run(['npx', '--yes', packageManager, ...install, '--loglevel=error'], { setUp: true });
jobs[job]();
