/** Paths of the `github` context whose text anyone can choose who opens an issue, a pull request or the like. */
const UNTRUSTED = [
  /^github\.head_ref$/,
  /^github\.event\.(?:issue|pull_request|discussion)\.(?:title|body)$/,
  /^github\.event\.(?:comment|review|review_comment)\.body$/,
  /^github\.event\.pull_request\.head\.(?:ref|label|repo\.(?:default_branch|description|homepage))$/,
  /^github\.event\.(?:workflow_run\.)?(?:head_commit|commits\.\*)\.(?:message|(?:author|committer)\.(?:name|email))$/,
  /^github\.event\.pages\.\*\.(?:page_name|title)$/,
  /^github\.event\.workflow_run\.(?:head_branch|display_title|pull_requests\.\*\.head\.ref)$/,
];

/** Objects that hold such text, which `toJSON` writes out. */
const HOLDS_UNTRUSTED =
  /^github(?:\.event(?:\.(?:issue|pull_request|discussion|comment|review|head_commit|commits))?)?$/;

/** Functions that give a boolean or a hash, whatever goes in. */
const HARMLESS_CALLS = new Set(['contains', 'startswith', 'endswith', 'hashfiles']);

const TOKEN = /'[^']*'|[\w.*-]+|[=!<>]=|&&|\S/g;
const COMPARISON = /^(?:[=!<>]=|[<>])$/;

/** The first untrusted path whose text can be the value of a GitHub Actions expression, or part of it. */
export function untrustedPathIn(expression: string): string | undefined {
  const dotted = expression
    .toLowerCase()
    .replace(/\[\s*'([\w-]+)'\s*\]/g, '.$1')
    .replace(/\[\s*(?:\d+|\*)\s*\]/g, '.*');
  const tokens = dotted.match(TOKEN) ?? [];
  let harmlessDepth = 0;
  return tokens.find((token, index) => {
    const [before = '', after = ''] = [tokens[index - 1], tokens[index + 1]];
    if (token === '(' && (harmlessDepth > 0 || HARMLESS_CALLS.has(before) || before === '!')) harmlessDepth++;
    if (token === ')' && harmlessDepth > 0) harmlessDepth--;
    // `a && b` gives `a` only when that is empty.
    const isTested = before === '!' || after === '&&' || COMPARISON.test(before) || COMPARISON.test(after);
    if (harmlessDepth > 0 || isTested) return false;
    return (
      UNTRUSTED.some((path) => path.test(token)) || (tokens[index - 2] === 'tojson' && HOLDS_UNTRUSTED.test(token))
    );
  });
}
