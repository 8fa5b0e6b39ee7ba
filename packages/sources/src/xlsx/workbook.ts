// Excel stores a time as a serial: days since an epoch, with a fraction. read-excel-file rounds that
// down, so 14:30 may come as 14:29:59.999. The serials are had by reading with no number formats.
import { RangecastError } from '@rangecast/core';
import { DAY, timeText } from '@rangecast/core/internal';
import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import { damagedAs, timeOfDay } from '../typed/source.js';

const WORKBOOK = 'xl/workbook.xml';
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);

function unzip(file: ArrayBuffer, isWanted: (name: string) => boolean): Unzipped {
  try {
    return unzipSync(new Uint8Array(file), { filter: ({ name }) => isWanted(name) });
  } catch (cause) {
    return damagedAs('an Excel workbook')(cause);
  }
}

export class Workbook {
  private constructor(
    private readonly file: ArrayBuffer,
    private readonly epoch: number,
  ) {}

  /** Refuses a zip archive of any other kind. */
  static open(file: ArrayBuffer): Workbook {
    const parts = unzip(file, (name) => name === WORKBOOK);
    if (!(WORKBOOK in parts)) {
      throw new RangecastError(
        'SOURCE_UNREADABLE',
        'The file is a zip archive, or a spreadsheet that is not .xlsx; unzip it, or save the table as .xlsx or CSV.',
      );
    }
    const is1904 = /date1904=["'](?:1|true)/.test(strFromU8(parts[WORKBOOK]));
    return new Workbook(file, is1904 ? EPOCH_1904 : EPOCH_1900);
  }

  /** Whether a date from read-excel-file is sure to be right. It misses some marks of 1904. */
  isExact(date: Date): boolean {
    return this.epoch === EPOCH_1900 && date.getTime() % DAY === 0;
  }

  timeOf(serial: number): number {
    const isTimeOfDay = serial >= 0 && serial < 1;
    return (isTimeOfDay ? EPOCH_1900 : this.epoch) + Math.round(serial * DAY);
  }

  /** A copy in which every date is a plain number. */
  withoutFormats(): ArrayBuffer {
    const parts = unzip(this.file, (name) => /\.(?:xml|rels)$/.test(name));
    for (const name of Object.keys(parts).filter((each) => /styles[^/]*\.xml$/i.test(each))) {
      parts[name] = strToU8(
        strFromU8(parts[name]).replace(
          /(<(?:\w+:)?xf\b[^>]*?numFmtId=["'])\d+/g,
          (_, start: string) => `${start}0`,
        ),
      );
    }
    return zipSync(parts, { level: 0 }).buffer;
  }
}

/** ISO 8601 text. A serial under 1 is a time of day with no date. */
export function dateText(time: number): string {
  if (time < EPOCH_1900 || time >= EPOCH_1900 + DAY) return timeText(time);
  return timeOfDay(time - EPOCH_1900, 3);
}
