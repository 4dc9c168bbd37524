import { describeFailure, type Region } from '../../../io/regions.js';
import { visible } from '../../../io/visible.js';
import { repositoryPathOf, type FileResult, type View } from './results.js';

/** Workflow commands, which GitHub Actions shows as annotations on the lines of a pull request. */
export function githubFormat(results: readonly FileResult[], { isQuiet }: View): string {
  const lines = results.flatMap((result) => {
    const { findings, failure, skipped } = result;
    const path = repositoryPathOf(result);
    if (skipped?.isNotice && !isQuiet) return annotation('notice', path, 'skipped', skipped.reason);
    const found = findings.map((finding) => annotation(finding.severity, path, finding.rule, finding.message, finding));
    if (!failure) return found;
    const { code, message, region } = describeFailure(failure);
    return [...found, annotation('error', path, code, message, region)];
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
