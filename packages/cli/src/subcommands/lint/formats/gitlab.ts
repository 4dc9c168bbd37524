import { createHash } from 'node:crypto';
import { jsonText } from '../../../io/json-text.js';
import { describeFailure } from '../../../io/regions.js';
import { fingerprintOf, identityOf } from '../../../linter/fingerprints.js';
import { repositoryPathOf, type FileResult } from './results.js';

const SEVERITIES = { warning: 'minor', error: 'major' };

/** A Code Quality report, which GitLab shows in a merge request. */
export function gitlabFormat(results: readonly FileResult[]): string {
  return jsonText(results.filter(({ findings, failure }) => failure ?? findings.length > 0).flatMap(issuesOf));
}

function issuesOf(result: FileResult): object[] {
  const path = repositoryPathOf(result);
  const seen = new Map<string, number>();
  // GitLab compares branches by fingerprint, so it must be unique, and must not change when a line moves.
  const issue = (name: string, description: string, severity: string, begin: number, identity = name) => {
    seen.set(identity, (seen.get(identity) ?? 0) + 1);
    const fingerprint = createHash('sha256')
      .update([path, identity, seen.get(identity)].join('\n'))
      .digest('hex');
    return { description, check_name: name, fingerprint, severity, location: { path, lines: { begin } } };
  };
  const issues = result.findings.map((finding) => {
    const { rule, message, severity, line } = finding;
    return issue(rule, message, SEVERITIES[severity], line, identityOf(fingerprintOf(finding, result.text)));
  });
  if (!result.failure) return issues;
  const { code, message, region } = describeFailure(result.failure);
  return [...issues, issue(code, message, 'blocker', region?.line ?? 1)];
}
