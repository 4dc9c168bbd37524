import { describeFailure, type FileResult } from './results.js';

export function jsonFormat(results: readonly FileResult[]): string {
  const files = results.map(({ name, findings, fixed, skipped, failure }) => {
    const file = { path: name, fixed, diagnostics: findings, skipped: skipped?.reason };
    if (!failure) return file;
    const { code, message, region } = describeFailure(failure);
    return { ...file, error: { code, message, ...region } };
  });
  return jsonText({ files });
}

/** JSON leaves some characters bare that a terminal would obey. */
export function jsonText(value: unknown): string {
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, undefined, 2).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escape)}\n`;
}
