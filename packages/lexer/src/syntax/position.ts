import type { TokenKind } from './kinds.js';
import type { Region } from './regions.js';
import type { WordTable } from './word-table.js';

/**
 * Where the next token stands: reserved words and assignments exist only in some places. The scanner moves on by
 * itself after an assignment or a command's name; everywhere else the grammar says what comes.
 */
export interface Position {
  readonly keywords: WordTable<TokenKind> | undefined;
  /**
   * `full` reads `a[1 + 2]=(b c)`; `plain` allows neither the blanks nor the array; `arrays` reads an argument of
   * `declare`, which is a word but may hold an array; `entries` reads the `[k]=v` inside an array.
   */
  readonly assignments: 'full' | 'plain' | 'arrays' | 'entries' | 'none';
  /** What `((` starts. */
  readonly arithmetic: 'command' | 'header' | undefined;
  /** Whether the `2` of `2>` is a descriptor. */
  readonly descriptors: boolean;
  /** Whether a word here and those after it are one token. It is safe only where they are sure to be one command's. */
  readonly runs: boolean;
  /** The region of a word here, if not the dialect's. */
  readonly region: Region | undefined;
}

export function position(rules: Partial<Position>): Position {
  const { keywords, assignments = 'none', arithmetic, descriptors = true, runs = false, region } = rules;
  return { keywords, assignments, arithmetic, descriptors, runs, region };
}

/** The only position that a flat dialect has. */
export const FLAT = position({ descriptors: false });
