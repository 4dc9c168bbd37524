import { expectLineFeeds, linesOf, slice } from '@quahog/excerpts';
import { environmentOf } from '../snippets/variables.js';
import type { Host } from './host.js';

export const procfile: Host = {
  // `Procfile.windows` is for cmd.exe.
  paths: /(?:^|\/)Procfile(?:\.(?!win|md$|txt$|bak$|orig$)[\w-]+)?$/,
  // Heroku starts each process with Bash, and gives it a port.
  read(file, runner = 'bash') {
    expectLineFeeds(file);
    const valuesOf = environmentOf(() => [], /^PORT$/);
    return [...linesOf(file.text)].flatMap(({ text, start, end }) => {
      const label = /^[ \t]*[\w-]+:[ \t]*/.exec(text)?.[0];
      return label ? [{ excerpt: slice(file, start + label.length, end), shell: { runner }, start: { valuesOf } }] : [];
    });
  },
};
