import type { MarkdownParser } from '@lezer/markdown';

declare function markdownParser(): MarkdownParser;
export = markdownParser;
