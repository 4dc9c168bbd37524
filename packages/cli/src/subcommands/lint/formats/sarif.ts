import { RULES } from '@quahog/lint';
import { version } from '../../../../../../package.json';
import { encode } from '../../../io/encoding.js';
import { describeFailure, type FileResult, type Region } from '../results.js';
import { jsonText } from './json.js';

/** SARIF 2.1.0, which code scanning services take in. */
export function sarifFormat(results: readonly FileResult[]): string {
  // GitHub asks for all three texts of a rule.
  const rules = Object.entries(RULES).map(([id, { summary, severity }]) => ({
    id,
    shortDescription: messageOf(summary),
    fullDescription: messageOf(summary),
    help: messageOf(`${summary} To allow it, write \`# quahog disable=${id}\` or turn the rule off.`),
    defaultConfiguration: severity === 'off' ? { enabled: false } : { level: severity },
  }));
  const notifications = results.flatMap(({ path, failure }) => {
    if (!failure) return [];
    const { code, message, region } = describeFailure(failure);
    return {
      descriptor: { id: code },
      level: 'error',
      message: messageOf(message),
      locations: [locationOf(path, region)],
    };
  });
  const run = {
    tool: { driver: { name: 'quahog', version, rules } },
    columnKind: 'utf16CodeUnits',
    invocations: [{ executionSuccessful: notifications.length === 0, toolExecutionNotifications: notifications }],
    results: results.flatMap(({ path, findings }) =>
      findings.map((finding) => ({
        ruleId: finding.rule,
        level: finding.severity,
        message: messageOf(finding.message),
        locations: [locationOf(path, finding)],
      })),
    ),
  };
  return jsonText({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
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
