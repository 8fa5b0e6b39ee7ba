export interface Bundled {
  readonly title: string;
  /** Under `data/`, where scripts/write-data.js puts it. */
  readonly file: string;
}

export const BUNDLED: readonly Bundled[] = [
  { title: 'World cities', file: 'cities.csv' },
  { title: 'US zip codes', file: 'zipcodes.csv' },
  { title: 'US flights', file: 'flights.csv' },
];

export async function fetchBundled({ file }: Bundled, signal: AbortSignal): Promise<File> {
  const response = await fetch(`data/${file}`, { signal });
  if (!response.ok) throw new Error(`${file} could not be fetched (${response.status}); reload.`);
  return new File([await response.blob()], file);
}
