import { getPackages } from '@manypkg/get-packages';

/** The packages of the workspace at `root` that are released. */
export async function publicPackages(root) {
  const { packages } = await getPackages(root);
  return packages.filter(({ packageJson }) => !packageJson.private);
}
