// What the user has entered. It is kept after the `#` of the address, which a browser sends to no server.
import { isKindName, type KindName } from './kinds.js';

export interface State {
  text: string;
  kind: KindName | 'auto';
  pattern: string;
  replacement: string;
}

/** Browsers differ in how long an address may be. All take this much. */
const LONGEST_LINK = 60_000;

/** The state as a link's fragment, unless that would be too long. */
export function toFragment(state: State): string | undefined {
  const fragment = `#${new URLSearchParams({ ...state })}`;
  return fragment.length <= LONGEST_LINK ? fragment : undefined;
}

/** Reads as much of a link as makes sense, and says what did not. */
export function fromFragment(fragment: string): { state?: State; problem?: string } {
  if (fragment.length <= 1) return {};
  if (fragment.length > LONGEST_LINK) return { problem: 'This link is too long to open. Here is an example instead.' };
  const fields = new URLSearchParams(fragment.slice(1));
  const text = fields.get('text');
  if (text === null) return { problem: 'This link holds no command. Here is an example instead.' };

  const kind = fields.get('kind') ?? 'auto';
  const rest = { text, pattern: fields.get('pattern') ?? '', replacement: fields.get('replacement') ?? '' };
  if (kind === 'auto' || isKindName(kind)) return { state: { kind, ...rest } };
  return { state: { kind: 'auto', ...rest }, problem: 'This link names an unknown kind of file, so it was guessed.' };
}
