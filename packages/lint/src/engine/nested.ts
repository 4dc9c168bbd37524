import { wholeText, within } from '@quahog/excerpts';
import { nestedSnippets, type Snippet } from '@quahog/hosts';
import { mayRunScript } from '@quahog/semantic';
import { checkSnippet, writtenIn, type Finding } from './check.js';
import type { ActiveRule, Settings } from './settings.js';

/** Checks a snippet, and the strings in it that another shell runs, such as that of `sh -c`. */
export function checkWithNested(file: string, snippet: Snippet, settings: Settings): Finding[] {
  const { findings, tree, isDisabledInFile } = checkSnippet(file, snippet, settings);
  // Finding the strings takes a second parse.
  if (!tree.all('SimpleCommand').some(mayRunScript)) return findings;
  // The fixer knows only the file's own snippets, so a fix needs their offsets on its way to those of the file.
  const nested = nestedSnippets({ ...snippet, excerpt: wholeText(snippet.excerpt.text) }, settings.limits);
  const forNested = { ...settings, rules: settings.rules.filter(checksNested) };
  const inner = nested.flatMap((string) => {
    const placed = { ...string, excerpt: within(snippet.excerpt, string.excerpt) };
    const checked = checkSnippet(file, placed, forNested);
    return checked.findings.map(({ diagnostic, snippetFix }) => ({
      diagnostic,
      snippet,
      snippetFix: writtenIn(string.excerpt, snippetFix),
    }));
  });
  return [...findings, ...inner.filter(({ diagnostic: { rule, start } }) => !isDisabledInFile(rule, start))];
}

/** A rule on one kind of file is about what that host does, and the host sees only the outer command. */
function checksNested({ rule }: ActiveRule): boolean {
  return rule.host === undefined && !rule.skipsNested;
}
