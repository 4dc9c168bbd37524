import picocolors from 'picocolors';

export type Colors = ReturnType<typeof picocolors.createColors>;

export const NO_COLORS: Colors = picocolors.createColors(false);

/** Colour for a terminal only. As in Node itself, FORCE_COLOR outranks NO_COLOR, and `FORCE_COLOR=0` turns it off. */
export function colorsFor(stream: { isTTY?: boolean }, env: NodeJS.ProcessEnv = process.env): Colors {
  const { FORCE_COLOR: force, NO_COLOR: never, TERM: terminal } = env;
  const enabled = force ? force !== '0' && force !== 'false' : !never && stream.isTTY === true && terminal !== 'dumb';
  return picocolors.createColors(enabled);
}
