import { statSync } from 'node:fs';
import { differences, lastStartingBy, linesOf, mover, spanOfMatch } from '@quahog/excerpts';
import { lineLocator, type LineAndColumn, type Span } from '@quahog/lexer';
import { Failure } from '../../failure.js';
import { encode } from '../../io/encoding.js';
import { readFileNow } from '../../io/input.js';
import { progress } from '../../io/progress.js';
import { visible, visiblePath } from '../../io/visible.js';
import { filesUnder } from '../../project/discovery.js';
import { pathFrom } from '../../project/files.js';
import { counted } from '../../project/outcomes.js';
import type { Project } from '../../project/project.js';
import { isInVendorOrFixtureFolder } from '../../project/vendored.js';
import { isChangelog } from '../search/scope.js';

/** A line that names what is being replaced, and that the rewrite has neither changed nor listed as skipped. */
export interface Mention extends LineAndColumn {
  path: string;
  text: string;
}

/** Tools write these, and nobody edits them. */
const GENERATED =
  /(?:^|\/)(?:[\w.-]+\.lockb?|[\w-]+-lock\.(?:json|yaml)|(?:npm-shrinkwrap|quahog-baseline)\.json)$|(?:^|\/)\.yarn\/|\.(?:min\.js|map)$/;

const MOST_SHOWN = 10;
const MOST_CHARACTERS_SHOWN = 200;
const MOST_CHARACTERS = 1_000_000;

export class MentionFinder {
  private readonly pattern: RegExp | undefined;

  constructor(phrases: readonly string[][]) {
    const escaped = (word: string) => word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    // In code the words may be items of a list. A longer name, such as `npm-run-all` or `conda.yml`, is another thing.
    const alternatives = phrases
      .filter((words) => words.join('') !== '')
      .map(
        (words) => (/^\w/.test(words.join('')) ? String.raw`(?<![\w.@-])` : '') + words.map(escaped).join(`[ \t"',[]+`),
      );
    if (alternatives.length > 0)
      this.pattern = new RegExp(String.raw`(?:${alternatives.join('|')})(?![\w/-]|\.\w)`, 'g');
  }

  /** All but the names of the `handled` commands. Their places are in `current`, the text that the file has after this run. */
  inFile({ name, text }: { name: string; text: string }, handled: readonly Span[] = [], current = text): Mention[] {
    const all = Array.from(this.pattern ? text.matchAll(this.pattern) : [], (match) => spanOfMatch(match));
    const ownNames = new Set(
      handled.map(({ start, end }) => {
        const first = all[lastStartingBy(all, start - 1) + 1];
        return first && first.start < end ? first : undefined;
      }),
    );
    const offsets = all.filter((each) => !ownNames.has(each)).map(({ start }) => start);
    if (offsets.length === 0) return [];
    const moved = mover(current === text ? [] : differences(text, current));
    const [locate, lines] = [lineLocator(current), [...linesOf(current)]];
    const places = offsets.map((offset) => ({
      ...locate(moved(offset)),
      own: lines[lastStartingBy(lines, moved(offset))],
    }));
    return places
      .filter(({ line }, index) => line !== places[index - 1]?.line)
      .map(({ line, column, own }) => ({
        path: name,
        line,
        column,
        text: own?.text.trim().slice(0, MOST_CHARACTERS_SHOWN) ?? '',
      }));
  }

  /** Those in the folders among `paths`, together with those of the files that have been `read` already. */
  inProject(paths: readonly string[], project: Project, read: ReadonlyMap<string, Mention[]>): Mention[] {
    const all = new Map(read);
    for (const top of this.pattern ? paths.filter(isFolder) : []) {
      const isWanted = (path: string) => !isLeftAlone(pathFrom(top, path));
      for (const { path, failure } of filesUnder(top, project, isWanted)) {
        const name = pathFrom('', path);
        if (!failure && !all.has(name)) all.set(name, this.inFile({ name, text: textOf(path) }));
      }
    }
    progress.clear();
    return [...all].sort(([a], [b]) => (a < b ? -1 : 1)).flatMap(([, mentions]) => mentions);
  }
}

function isLeftAlone(path: string): boolean {
  return isChangelog(path) || GENERATED.test(path) || isInVendorOrFixtureFolder(path);
}

export function isFolder(path: string): boolean {
  return statSync(encode(path), { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** Empty for a file that is binary, huge or unreadable. */
function textOf(path: string): string {
  try {
    const { text } = readFileNow(path, MOST_CHARACTERS);
    return text.includes('\0') ? '' : text;
  } catch (error) {
    if (error instanceof Failure) return '';
    throw error;
  }
}

export function reportMentions(mentions: readonly Mention[]): void {
  if (mentions.length === 0) return;
  const lines = mentions
    .slice(0, MOST_SHOWN)
    .map(({ path, line, column, text }) => `  ${visiblePath(path)}:${line}:${column}: ${visible(text)}\n`);
  const more = mentions.length > MOST_SHOWN ? `  and ${mentions.length - MOST_SHOWN} more, which --json lists\n` : '';
  process.stderr.write(`Still mentioned in ${counted(mentions.length, 'line')}:\n${lines.join('')}${more}`);
}
