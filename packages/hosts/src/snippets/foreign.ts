import type { Snippet } from './snippet.js';

const SIGNS = /\$env:\w|\bWrite-(?:Host|Output)\b|<%[=-]?\s|\{%-?\s*(?:if|for)\s/i;

/** Sets `mayBeForeign` on each snippet whose own text shows another shell or a template engine. */
export function markForeign(snippet: Snippet): Snippet {
  return SIGNS.test(snippet.excerpt.text) ? { ...snippet, mayBeForeign: true } : snippet;
}
