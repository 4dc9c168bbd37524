import { visible } from '../../../io/visible.js';
import { describeFailure, type FileResult, type Region } from '../results.js';

/** Workflow commands, which GitHub Actions shows as annotations on the lines of a pull request. */
export function githubFormat(results: readonly FileResult[]): string {
  const lines = results.flatMap(({ path, findings, failure }) => {
    if (!failure)
      return findings.map((finding) => annotation(finding.severity, path, finding.rule, finding.message, finding));
    const { code, message, region } = describeFailure(failure);
    return annotation('error', path, code, message, region);
  });
  return lines.join('');
}

function annotation(level: string, file: string, title: string, message: string, region?: Region): string {
  // GitHub takes columns only for a range within one line, and counts the last one in.
  const columns = region?.line === region?.endLine &&
    region && { col: region.column, endColumn: Math.max(region.column, region.endColumn - 1) };
  const properties = Object.entries({
    file,
    ...(region && { line: region.line, endLine: region.endLine }),
    ...columns,
    title,
  });
  const list = properties.map(([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`);
  return `::${level} ${list.join(',')}::${escape(message, /[%\r\n]/g)}\n`;
}

function escape(text: string, special: RegExp): string {
  return visible(text.replace(special, encodeURIComponent));
}
