import { lastStartingBy } from '@quahog/excerpts';
import type { Redirect, Span } from '@quahog/lexer';
import type { Site } from '@quahog/semantic';
import { gapEnd } from '../codemods/gaps.js';
import { isWrapped, type MatchedStage } from './bindings.js';
import type { Found } from './matches.js';
import type { Pattern } from './pattern.js';
import type { NewStage, Replacement, Token } from './replacement.js';

/** How a replacement goes into the place of a match: stage by stage, as one run of tokens, or not at all. */
export type Fit = { byStage: NewStage[] } | { whole: Token[] } | { refusal: string };

export function fitOf(found: Found, { operators }: Pattern, replacement: Replacement): Fit {
  const { shape, stages, tokens } = replacement;
  const calls = found.stages.map(({ call }) => call);
  const newOperators = shape.type === 'Pipeline' ? shape.operators : [];
  if (stages && newOperators.join() === operators.join()) {
    const redirected = calls.find((call, index) => isWrapped(call) && stages[index]?.redirects.length);
    return redirected
      ? { refusal: `a redirect cannot be written behind ${redirected.via.at(-1)}` }
      : { byStage: stages };
  }

  const wrapped = calls.find(isWrapped);
  if (wrapped)
    return { refusal: `${wrapped.via.at(-1)} starts one program, so this replacement cannot stand behind it` };
  const sites = found.stages.map(withoutMatched);
  if (hasInnerSyntax(sites, shape.type === 'SimpleCommand')) {
    return { refusal: 'the assignments, redirects or comments of this command have no place in the replacement' };
  }
  return {
    whole: needsBraces(sites, found.site, shape) ? inBraces(replacement) : apartFromBracket(tokens, found.site),
  };
}

/** The site without the assignments and redirects that the pattern names, and that the replacement takes the place of. */
function withoutMatched({ call: { site }, assignments, redirects }: MatchedStage): Site {
  const stays = (node: Span) => ![...assignments, ...redirects].some(({ place }) => place === node);
  const { node } = site;
  return {
    ...site,
    node: { ...node, assignments: node.assignments.filter(stays), redirects: node.redirects.filter(stays) },
  };
}

/** A subshell right after `(` or `$(` would start arithmetic. */
function apartFromBracket(tokens: Token[], { source, node }: Site): Token[] {
  const [first, ...others] = tokens;
  const wouldJoin = first?.text.startsWith('(') && source.text[node.start - 1] === '(';
  return first && wouldJoin ? [{ ...first, text: ` ${first.text}` }, ...others] : tokens;
}

/** Whether anything stands among the words but blanks and pipes. Only a simple command can keep the assignments. */
function hasInnerSyntax(sites: readonly Site[], keepsAssignments: boolean): boolean {
  return sites.some(({ source, node }, index) => {
    const next = sites[index + 1]?.node;
    const wordsEnd = next ? Infinity : (node.words.at(-1)?.end ?? 0);
    if (node.assignments.length > 0 && (index > 0 || !keepsAssignments)) return true;
    if (node.redirects.some(({ start }) => start < wordsEnd)) return true;
    return next !== undefined && /[^\s|&\\]/.test(source.text.slice(node.end, next.start));
  });
}

/** Whether the operators or the redirects around the match would take hold of only a part of the replacement. */
function needsBraces(sites: readonly Site[], { source, pipeline, parent }: Site, shape: Replacement['shape']): boolean {
  const { redirects = [], end = 0, start = 0 } = sites.at(-1)?.node ?? {};
  const isStage = pipeline !== undefined && pipeline.commands.length > sites.length;
  const around = isStage ? 'Pipeline' : (parent?.type ?? '');
  const isInList = !['Pipeline', 'AndOr', 'Not', 'Time', 'Background', 'Coproc'].includes(around);

  switch (shape.type) {
    case 'SimpleCommand':
      return false;
    case 'Pipeline':
      return around === 'Coproc' || (sites.length === 1 && !redirects.every(isOutput));
    case 'Not':
    case 'Time':
      return around === 'Pipeline' || around === 'Coproc';
    case 'AndOr': {
      if (redirects.length > 0) return true;
      if (isStage || parent?.type !== 'AndOr') return !isInList;
      const before = parent.operators[lastStartingBy(parent.commands, start) - 1];
      return before !== undefined && shape.operators.some((operator) => operator !== before);
    }
    case 'Background':
    case 'list': {
      const isFollowed = source.text[gapEnd(source.text, end)] === ';';
      return redirects.length > 0 || !isInList || (endsInBackground(shape) && isFollowed);
    }
    default:
      return false;
  }
}

function isOutput({ operator, descriptor = 1, descriptorVariable }: Redirect): boolean {
  return operator.startsWith('>') && descriptor === 1 && descriptorVariable === undefined;
}

function endsInBackground(shape: Replacement['shape']): boolean {
  return (shape.type === 'list' ? shape.last : shape).type === 'Background';
}

function inBraces({ shape, tokens }: Replacement): Token[] {
  const spaced = tokens.map((token, index) => (index === 0 ? { ...token, gap: ' ' } : token));
  return [{ text: '{', gap: '' }, ...spaced, { text: endsInBackground(shape) ? ' }' : '; }', gap: '' }];
}
