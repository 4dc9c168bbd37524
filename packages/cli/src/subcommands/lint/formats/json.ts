import { jsonText } from '../../../io/json-text.js';
import { describeFailure } from '../../../io/regions.js';
import type { FileResult } from './results.js';

export function jsonFormat(results: readonly FileResult[]): string {
  const files = results.map(({ name, findings, fixed, skipped, failure }) => {
    const file = { path: name, fixed, diagnostics: findings, skipped: skipped?.reason };
    if (!failure) return file;
    const { code, message, region } = describeFailure(failure);
    return { ...file, error: { code, message, ...region } };
  });
  return jsonText({ files });
}
