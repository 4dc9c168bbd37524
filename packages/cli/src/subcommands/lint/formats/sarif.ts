import type { Rule } from '@quahog/lint';
import { version } from '../../../../../../package.json';
import { encode } from '../../../io/encoding.js';
import { jsonText } from '../../../io/json-text.js';
import { describeFailure, type Region } from '../../../io/regions.js';
import { repositoryPathOf, type FileResult, type View } from './results.js';

/** SARIF 2.1.0, which code scanning services take in. */
export function sarifFormat(results: readonly FileResult[], view: View): string {
  const rules = Array.from(view.rules, ([id, rule]) => descriptorOf(id, rule));
  const executionSuccessful = results.every(({ failure }) => !failure);
  const run = {
    tool: { driver: { name: 'quahog', version, rules } },
    columnKind: 'utf16CodeUnits',
    invocations: [{ executionSuccessful, toolExecutionNotifications: results.flatMap(notificationsOf) }],
    results: results.flatMap((result) => {
      const path = repositoryPathOf(result);
      return result.findings.map((finding) => ({
        ruleId: finding.rule,
        level: finding.severity,
        message: messageOf(finding.message),
        locations: [locationOf(path, finding)],
      }));
    }),
  };
  return jsonText({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}

/** GitHub asks for all three texts of a rule. */
function descriptorOf(id: string, { summary, reason, severity }: Rule): object {
  const help = [summary, reason, `To allow it, write \`# quahog disable=${id}\` or turn the rule off.`];
  return {
    id,
    shortDescription: messageOf(summary),
    fullDescription: messageOf(summary),
    help: messageOf(help.filter(Boolean).join('\n\n')),
    defaultConfiguration: severity === 'off' ? { enabled: false } : { level: severity },
  };
}

function notificationsOf(result: FileResult): object[] {
  const notification = (level: string, id: string, text: string, region?: Region) => ({
    descriptor: { id },
    level,
    message: messageOf(text),
    locations: [locationOf(repositoryPathOf(result), region)],
  });
  if (result.skipped?.isNotice) return [notification('note', 'skipped', result.skipped.reason)];
  if (!result.failure) return [];
  const { code, message, region } = describeFailure(result.failure);
  return [notification('error', code, message, region)];
}

/** In a SARIF message, `[text](target)` is a link and `{0}` a placeholder. */
function messageOf(text: string): { text: string } {
  const unlinked = text.includes('](') ? text.replace(/[[\]\\]/g, '\\$&') : text;
  return { text: unlinked.replace(/[{}]/g, '$&$&') };
}

function locationOf(path: string, region: Region | undefined): object {
  const { line: startLine, column: startColumn, endLine, endColumn } = region ?? {};
  return {
    physicalLocation: {
      artifactLocation: { uri: uriOf(path) },
      region: region && { startLine, startColumn, endLine, endColumn },
    },
  };
}

/** Byte by byte, because a name need not be valid UTF-8. */
function uriOf(path: string): string {
  const escape = (byte: string) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  return encode(path)
    .toString('latin1')
    .replace(/[^\w./~-]/g, escape);
}
