// Users' text reaches the page only through these, and so only as text nodes.

type Tags = HTMLElementTagNameMap;

export function element<Tag extends keyof Tags>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): Tags[Tag] {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

export function byId<Tag extends keyof Tags>(tag: Tag, id: string): Tags[Tag] {
  const node = document.querySelector<Tags[Tag]>(`${tag}#${id}`);
  if (!node) throw new Error(`The page has no ${tag} with the id ${id}`);
  return node;
}

export function button(label: string, onClick: () => void): HTMLButtonElement {
  return Object.assign(element('button', '', label), { type: 'button', onclick: onClick });
}

/** A message of Quahog's, with what it puts between backquotes shown as code. */
export function withCode(message: string): (Node | string)[] {
  const pieces = message.split('`');
  const isPaired = pieces.length % 2 === 1 && !message.includes('``');
  return isPaired ? pieces.map((piece, index) => (index % 2 ? element('code', 'quoted', piece) : piece)) : [message];
}

export const note = (text: string) => element('p', 'note', text);
export const errorNote = (text: string) => element('p', 'note error', ...withCode(text));

/** A block of text that may scroll, and so must be within reach of the keyboard. */
export function block(...children: (Node | string)[]): HTMLPreElement {
  return Object.assign(element('pre', '', ...children), { tabIndex: 0 });
}

/** The start of a text, on one line. */
export function shortened(text: string): string {
  const line = text.slice(0, 100).replaceAll('\n', '↵');
  return text.length > 100 ? `${line}…` : line;
}

export const counted = (count: number, noun: string, plural = `${noun}s`) => `${count} ${count === 1 ? noun : plural}`;
