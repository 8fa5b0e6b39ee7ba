import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/**
 * A whole environment, with a new `home`, in which npm can reach `registry` and nothing else.
 *
 * Only PATH is inherited, so none of the user's settings or tokens are. That leaves what the project
 * says, in an .npmrc or a `publishConfig`. So the registry is also npm's proxy: a request for any
 * other host arrives there instead, and is refused.
 */
export async function sealedEnvironment(home, registry) {
  await mkdir(home);
  // npm will not publish without a token, though this registry asks for none.
  await writeFile(join(home, '.npmrc'), `//${new URL(registry).host}/:_authToken=rehearsal\n`);
  await writeFile(
    join(home, '.gitconfig'),
    '[user]\nname = Rehearsal\nemail = rehearsal@example.invalid\n',
  );
  return {
    PATH: process.env.PATH,
    HOME: home,
    TMPDIR: home,
    GIT_CONFIG_NOSYSTEM: '1',
    npm_config_userconfig: join(home, '.npmrc'),
    npm_config_globalconfig: join(home, 'no-global-npmrc'),
    npm_config_registry: registry,
    npm_config_proxy: registry,
    npm_config_https_proxy: registry,
    // npm ignores an empty value, which would let an .npmrc exempt a host.
    npm_config_noproxy: 'nothing.invalid',
    npm_config_fetch_retries: '0',
    npm_config_update_notifier: 'false',
  };
}
