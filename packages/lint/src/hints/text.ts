import { HOLE } from '@quahog/semantic';
import { exchange, hasAny, hasOnly, Trait, unionOf, UNSPLITTABLE, type Traits } from './traits.js';

const FILE_PATTERN = new RegExp(`^[\\w./*?{},~+@${HOLE}-]+$`);

/** The traits of a value that is `text`, with an expansion of the traits `fillings[i]` at each `HOLE`. */
export function traitsOfText(text: string, fillings: readonly Traits[]): Traits {
  const filled = unionOf(fillings, (traits) => traits);
  const own = text.replaceAll(HOLE, '');
  if (own === '') return fillings.every(mayBeEmpty) ? filled | Trait.Empty : filled & ~Trait.Empty;
  if (/\s/.test(own)) return traitsOfWords(text.split(/\s+/));
  if (text.includes('://')) return hasOnly(filled, UNSPLITTABLE) && !/[*?[]/.test(own) ? Trait.Plain : Trait.Single;
  if (/[*?[]/.test(own)) return FILE_PATTERN.test(text) ? Trait.Pattern : Trait.Unclear;

  const option = text.startsWith('-') ? Trait.Option : 0;
  if (hasOnly(filled, UNSPLITTABLE | Trait.Option)) return Trait.Plain | option;
  // Text that is joined to a value, as in `$dir/build`, shows that the value is taken for one word.
  return exchange(filled & ~UNSPLITTABLE, Trait.Unknown | Trait.LikelySingle, Trait.Single) | option;
}

function mayBeEmpty(traits: Traits): boolean {
  return hasAny(traits, Trait.Empty);
}

function traitsOfWords(words: readonly string[]): Traits {
  const isBuiltUp = words[0] === '' || words.at(-1) === '';
  if (isBuiltUp || words.some((word) => /^--?[^-]/.test(word))) return Trait.List;
  return isProse(words) || isOnePath(words) ? Trait.Unclear : Trait.Words;
}

/** `My Documents`, `Build failed` */
function isProse([first = '', ...rest]: readonly string[]): boolean {
  return /^[A-Z][a-z]+[:,]?$/.test(first) && !rest.some((word) => /[./]\w/.test(word));
}

/** `/opt/My App/bin`, `annual report.pdf` */
function isOnePath([first = '', ...rest]: readonly string[]): boolean {
  if (first.includes('/')) return /\/[A-Z][a-z]*$/.test(first) && rest.every((word) => /^[A-Z(]/.test(word));
  const isDocument = /\.(?:pdf|docx?|xlsx?|txt|csv|jpe?g|png|mp[34]|app)$/.test(rest.at(-1) ?? '');
  return isDocument && [first, ...rest.slice(0, -1)].every((word) => /^\w+$/.test(word));
}
