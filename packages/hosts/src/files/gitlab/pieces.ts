import { concatenate, isNull, slice, standIn, type Excerpt, type YamlFile } from '@quahog/excerpts';
import { HOLE, type Model } from '@quahog/semantic';
import { isMap, isScalar, isSeq } from 'yaml';
import { isForWindows } from '../../snippets/foreign.js';
import { modelOf } from '../../snippets/hand-over.js';
import { maskHoles } from '../../snippets/holes.js';
import type { Snippet } from '../../snippets/snippet.js';
import { inputsIn, type Jobs } from './jobs.js';

export const RUNNER_OPTIONS = ['errexit', 'pipefail'];

const READ_AS_MAP = 'YAML reads this item as a map because of its `: `, and GitLab refuses that; quote the whole item';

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
      this.refuseMap(item);
      return [standIn(`${HOLE}\n`, yaml.placeOf(item))];
    });
    const hasOwnLines = node.items.some((item) => isScalar(item) && !item.anchor);
    piece.excerpt = first && hasOwnLines ? concatenate(first, others) : undefined;
    return piece;
  }

  /** In `- curl -H "Token: a"` the quotes do not start the item, so they are not YAML's. */
  private refuseMap(item: unknown): void {
    if (!isMap(item) || item.flow || !item.range) return;
    const [start, end] = item.range;
    const excerpt = slice(this.file, start, start + this.file.text.slice(start, end).trimEnd().length);
    const refusals = [{ start: 0, end: excerpt.text.length, message: READ_AS_MAP }];
    this.refused.push({ excerpt, shell: { runner: 'unknown' }, refusals });
  }
}
