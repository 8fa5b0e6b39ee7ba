/** Somewhere that a file comes from. */
export interface Origin {
  readonly title: string;
  readonly getFile: (signal: AbortSignal) => Promise<File> | File;
}

/** A file under `data/`, where the build's scripts put it. */
export async function fetchBundled(name: string, signal: AbortSignal): Promise<File> {
  const response = await fetch(`data/${name}`, { signal });
  if (!response.ok) throw new Error(`${name} could not be fetched (${response.status}); reload.`);
  return new File([await response.blob()], name);
}

function bundled(title: string, name: string): Origin {
  return { title, getFile: (signal) => fetchBundled(name, signal) };
}

export const BUNDLED: readonly Origin[] = [
  bundled('World cities', 'cities.csv'),
  bundled('US counties', 'counties.geojson'),
  bundled('US zip codes', 'zipcodes.csv'),
  bundled('US flights', 'flights.csv'),
];

export function ownFile(file: File): Origin {
  return { title: file.name, getFile: () => file };
}
