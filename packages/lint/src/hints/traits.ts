/** What a value may be, as a sum of `Trait` bits. A variable has the traits of every value that it is given. */
export type Traits = number;

export const Trait = {
  /** Text that cannot split: `8080`, `$(id -u)`. */
  Plain: 1 << 0,
  /** Nothing, on purpose: `a=`, `$(test -d b && echo c)`. */
  Empty: 1 << 1,
  /** One value that may hold spaces: `$PWD`, `"$a/b"`. */
  Single: 1 << 2,
  /** Not known, but named or used like one value: `$config_file`. */
  LikelySingle: 1 << 3,
  /** It starts with a dash: `--user=$name`. */
  Option: 1 << 4,
  /** Several arguments: `"-c -z"`, `$CFLAGS`, `$(pkg-config --libs a)`. */
  List: 1 << 5,
  /** Words with spaces between them, which are a list unless the variable's name says otherwise: `"curl jq"`. */
  Words: 1 << 6,
  /** A pattern for file names: `*.log`. */
  Pattern: 1 << 7,
  /** Any number of file names, each of which may hold spaces: `$(find .)`. */
  Files: 1 << 8,
  /** It does split or match, and nothing tells whether that is meant: `"My Documents"`, `[0-9]+`. */
  Unclear: 1 << 9,
  /** What a filter leaves of a list, which may be one item or many: `$(ps ax | grep a | cut -c 1-5)`. */
  Filtered: 1 << 10,
  Unknown: 1 << 11,
} as const;

/** The traits of a value that quotes do not change, unless it is empty. */
export const UNSPLITTABLE = Trait.Plain | Trait.Empty;

export function hasAny(traits: Traits, wanted: Traits): boolean {
  return (traits & wanted) !== 0;
}

export function hasOnly(traits: Traits, allowed: Traits): boolean {
  return (traits & ~allowed) === 0;
}

/** Puts `to` in the place of `from`, if any of that is there. */
export function exchange(traits: Traits, from: Traits, to: Traits): Traits {
  return hasAny(traits, from) ? (traits & ~from) | to : traits;
}

export function unionOf<Item>(items: readonly Item[], traitsOf: (item: Item) => Traits): Traits {
  return items.reduce((traits, item) => traits | traitsOf(item), 0);
}
