import { optionsAfter } from '@quahog/semantic';
import { optionsLeftBy, valuesLeftBy } from '../../snippets/hand-over.js';
import { maskHoles } from '../../snippets/holes.js';
import { parseWithinLimits } from '../../snippets/layers.js';
import type { Snippet, SnippetShell } from '../../snippets/snippet.js';
import { environmentOf } from '../../snippets/variables.js';
import { inputsIn } from './jobs.js';
import { RUNNER_OPTIONS, type Piece } from './pieces.js';
import { commonShellOf } from './shell.js';

/** One shell that the runner starts for a job. */
export interface Session {
  shell: SnippetShell;
  /** Whether it is that of a hidden job or of the defaults, which count only where no job in the file runs a piece. */
  isTemplate: boolean;
  /** What it runs, in order: `before_script` and `script`, for one. */
  scripts: readonly Piece[];
  valuesOf(name: string): readonly string[];
}

/** The predefined paths, numbers, tokens and Git names, none of which holds a blank or a pattern. */
const PLAIN_VARIABLE =
  /^CI_(?:COMMIT_(?:SHA|SHORT_SHA|BRANCH|TAG|REF_NAME)|DEFAULT_BRANCH|REGISTRY(?:_IMAGE|_USER|_PASSWORD)?|PROJECT_(?:DIR|NAME|NAMESPACE|PATH)|SERVER_HOST|JOB_TOKEN|\w+_(?:I?ID|SLUG|URL))$/;

/** Aliases let a small file stand for any amount of script. These limits keep the work in step with its size. */
const MOST_SESSIONS = 32;
const MOST_PIECES = 64;
const JOINED_PER_CHARACTER = 20;

/** Collects the shells in which each piece runs, and then gives each piece once, with what holds for all of them. */
export class Sessions {
  private readonly byPiece = new Map<Piece, Session[]>();
  private readonly contents = new Map<Session, Piece[]>();
  private budget: number;

  constructor(fileLength: number) {
    this.budget = fileLength * JOINED_PER_CHARACTER;
  }

  /** Jobs come before templates. */
  add(session: Session): void {
    const pending = session.scripts.toReversed();
    for (let piece = pending.pop(); piece; piece = pending.pop()) {
      const sessions = this.byPiece.get(piece) ?? [];
      const isOutranked = session.isTemplate && sessions[0]?.isTemplate === false;
      if (isOutranked || sessions.at(-1) === session || sessions.length >= MOST_SESSIONS) continue;
      this.byPiece.set(piece, [...sessions, session]);
      for (const inner of [...piece.inner].reverse()) pending.push(inner);
    }
  }

  snippets(): Snippet[] {
    return [...this.byPiece].flatMap(([piece, sessions]) => {
      if (!piece.excerpt) return [];
      const { runner, isGuessed, mayBeForeign } = commonShellOf(sessions.map(({ shell }) => shell));
      const joined = sessions.filter((session) => this.piecesOf(session).length > 1);
      const earlier = [...new Set(sessions.flatMap((session) => this.piecesBefore(piece, session)))];
      const valuesOf = (name: string) => [
        ...sessions.flatMap((session) => session.valuesOf(name)),
        ...earlier.flatMap(({ model }) => valuesLeftBy(model, name)),
      ];
      const isForWindows = joined.some((session) => this.piecesOf(session).some((each) => each.isForWindows));
      return {
        excerpt: piece.excerpt,
        holes: inputsIn(piece.excerpt.text),
        refusals: runner === 'unknown' || mayBeForeign || piece.isForWindows ? [] : piece.openEnds,
        shell: { runner, isGuessed, mayBeForeign: runner !== 'unknown' && (mayBeForeign || isForWindows) },
        start: {
          options: optionsAfter([
            ...RUNNER_OPTIONS.map((name) => [name, true] as const),
            ...earlier.flatMap(({ model }) => optionsLeftBy(model).slice(0, MOST_PIECES)),
          ]),
          valuesOf: environmentOf(valuesOf, PLAIN_VARIABLE),
        },
        origin: {
          isFragment:
            joined.length > 0 && piece.model.script.errors.length > 0 && joined.some((session) => this.parses(session)),
        },
      };
    });
  }

  private piecesOf(session: Session): Piece[] {
    const pieces = this.contents.get(session) ?? piecesIn(session.scripts);
    this.contents.set(session, pieces);
    return pieces;
  }

  /** Those that start before a piece, and those that it takes in. */
  private piecesBefore(piece: Piece, session: Session): Piece[] {
    const pieces = this.piecesOf(session);
    return [...pieces.slice(0, Math.max(0, pieces.indexOf(piece))), ...piecesIn([piece]).slice(1)];
  }

  /** Whether the whole script parses. One that is too long to join gets the benefit of the doubt. */
  private parses({ scripts }: Session): boolean {
    const pending: (string | Piece)[] = scripts.toReversed();
    let text = '';
    for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
      this.budget -= typeof item === 'string' ? item.length + 1 : item.items.length;
      if (this.budget < 0) return true;
      if (typeof item === 'string') text += `${item}\n`;
      else for (const inner of item.items.toReversed()) pending.push(inner);
    }
    return parseWithinLimits(maskHoles(text, inputsIn(text)))?.errors.length === 0;
  }
}

/** These pieces and those that they take in, in the order in which they start. */
function piecesIn(scripts: Iterable<Piece>, found = new Set<Piece>()): Piece[] {
  for (const piece of scripts) {
    if (found.size >= MOST_PIECES) break;
    if (!found.has(piece)) piecesIn(piece.inner, found.add(piece));
  }
  return [...found];
}
