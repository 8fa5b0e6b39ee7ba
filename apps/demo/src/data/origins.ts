/** Somewhere that a file comes from. */
export interface Origin {
  readonly title: string;
  readonly getFile: (signal: AbortSignal) => Promise<File> | File;
}

/** A file under `data/`, where scripts/write-data.js puts it. */
function bundled(title: string, name: string): Origin {
  return {
    title,
    async getFile(signal) {
      const response = await fetch(`data/${name}`, { signal });
      if (!response.ok)
        throw new Error(`${name} could not be fetched (${response.status}); reload.`);
      return new File([await response.blob()], name);
    },
  };
}

export const BUNDLED: readonly Origin[] = [
  bundled('World cities', 'cities.csv'),
  bundled('US zip codes', 'zipcodes.csv'),
  bundled('US flights', 'flights.csv'),
];

export function ownFile(file: File): Origin {
  return { title: file.name, getFile: () => file };
}
