import { concatenate, isNull, standIn, type Excerpt, type YamlFile } from '@quahog/excerpts';
import { HOLE, type Model } from '@quahog/semantic';
import { isScalar, isSeq } from 'yaml';
import { isForWindows } from '../../snippets/foreign.js';
import { modelOf } from '../../snippets/hand-over.js';
import { maskHoles } from '../../snippets/holes.js';
import type { Refusal, Snippet } from '../../snippets/snippet.js';
import { refusedMap } from '../ci/items.js';
import { inputsIn, type Jobs } from './jobs.js';

export const RUNNER_OPTIONS = ['errexit', 'pipefail'];

const OPEN_END = /^[^#]*\s(\\|&&|\|\|?)$/;

/** A list or a string of a script, as it is written in one place. The runner joins such pieces into one script. */
export class Piece {
  /** Its own lines, and the pieces that it takes in through an alias, a `!reference` or a nested list. */
  readonly items: (string | Piece)[] = [];
  readonly inner = new Set<Piece>();
  /** Its own lines, with a hole for each other item. */
  excerpt: Excerpt | undefined;
  private knownModel: Model | undefined;
  private knownToBeForWindows: boolean | undefined;

  get model(): Model {
    return (this.knownModel ??= modelOf(this.masked, { options: RUNNER_OPTIONS }));
  }

  get isForWindows(): boolean {
    return (this.knownToBeForWindows ??= isForWindows(this.masked));
  }

  /** The runner puts an `echo` before each item. An item that asks for more gets that, and not the next item. */
  get openEnds(): Refusal[] {
    let next = 0;
    return this.items.slice(0, -1).flatMap((item) => {
      const text = typeof item === 'string' ? item : HOLE;
      const end = next + text.trimEnd().length;
      next += text.length + 1;
      const operator = OPEN_END.exec(text.trimEnd().split('\n').at(-1) ?? '')?.[1];
      if (!operator) return [];
      const message = `the runner puts an \`echo\` between items, so \`${operator}\` does not join them; make them one item`;
      return { start: end - operator.length, end, message };
    });
  }

  private get masked(): string {
    const text = this.excerpt?.text ?? '';
    return maskHoles(text, inputsIn(text));
  }
}

export class Pieces {
  private readonly byNode = new Map<unknown, Piece>();
  /** The items that GitLab does not accept. */
  readonly refused: Snippet[] = [];

  constructor(
    private readonly file: Excerpt,
    private readonly yaml: YamlFile,
    private readonly jobs: Jobs,
  ) {}

  at(written: unknown): Piece | undefined {
    const { yaml, byNode } = this;
    const node = this.jobs.resolve(written);
    if (isNull(node) || (!isSeq(node) && !isScalar(node))) return undefined;
    const known = byNode.get(node);
    if (known) return known;
    const piece = new Piece();
    byNode.set(node, piece);

    if (isScalar(node)) {
      piece.excerpt = yaml.excerpt(node);
      piece.items.push(piece.excerpt?.text ?? '');
      return piece;
    }
    const resolved = yaml.items(node);
    const [first, ...others] = node.items.flatMap((item, index) => {
      // A line with an anchor is a piece of its own, since other lists may take it in.
      const own = isScalar(item) && !item.anchor ? yaml.excerpt(item) : undefined;
      const inner = own ? undefined : yaml.following(node, () => this.at(resolved[index]));
      piece.items.push(own?.text ?? inner ?? HOLE);
      if (inner) piece.inner.add(inner);
      if (own) return [own, standIn('\n', own.locate({ start: own.text.length, end: own.text.length }))];
      const refused = refusedMap(this.file, yaml, item, false);
      if (refused) this.refused.push(refused);
      return [standIn(`${HOLE}\n`, yaml.placeOf(item))];
    });
    const hasOwnLines = node.items.some((item) => isScalar(item) && !item.anchor);
    piece.excerpt = first && hasOwnLines ? concatenate(first, others) : undefined;
    return piece;
  }
}
