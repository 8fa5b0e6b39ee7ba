/**
 * Python writes NaN and Infinity, which JSON lacks. A match inside a string does no harm: a string
 * with such a word before a comma or bracket is no number or date, before or after.
 */
export function nullForNonFinite(json: string): string {
  if (!json.includes('NaN') && !json.includes('Infinity')) return json;
  return json.replace(/(?<![\w"])(?:NaN|-?Infinity)(?=\s*[,}\]])/g, 'null');
}
