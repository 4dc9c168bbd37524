import { decoded, expectLineFeeds, without, type Excerpt } from '@quahog/excerpts';
import type { FileFacts, Host } from './host.js';
import { readRecipes } from './make/recipes.js';

const NAME = '(?:^|/)(?:GNUm|[Mm])akefile';

/** The last part of a name such as `Makefile.j2`, `Makefile.js` or `Makefile.msvc`, which GNU make does not read. */
const TEMPLATES = String.raw`j2|jinja2?|erb|tm?pl|template|cmake|in\.in`;
const OTHER_LANGUAGES = 'PL|pl|[cm]?[jt]s|py|rb|go|toml|json|ya?ml|html|xml|svg|png|md|rst|txt|bak|orig|patch|diff';
const OTHER_MAKES = String.raw`win\w*|w32|ms[cv]\w*|vc\d*|nmake|nt|bcc\w*|bor|wat\w*|dos|os2|vms|bat`;
const AUTOTOOLS = String.raw`\.(?:am|in)`;
const SUFFIX = String.raw`\.(?!(?:[^/]*\.)?(?:${TEMPLATES}|${OTHER_LANGUAGES}|${OTHER_MAKES})(?:${AUTOTOOLS})?$)[^/]+`;

/** Microsoft's nmake gives its recipes to cmd. */
const NMAKE_DIRECTIVE = /^![ \t]*(?:if|ifn?def|include|message|error)\b/im;

export const makefile: Host = {
  paths: new RegExp(String.raw`${NAME}(?:${SUFFIX})?$|\.mk(?:${AUTOTOOLS})?$|\.[Mm]akefile$|(?:^|/)debian/rules$`),
  read(file, assumed, { path = '' }: FileFacts = {}) {
    expectLineFeeds(file);
    if (NMAKE_DIRECTIVE.test(file.text)) return [];
    return readRecipes(configured(file, path), assumed, !new RegExp(`${NAME}$`).test(path));
  },
};

/** Automake drops its `##` comments, even from a continued line. `configure` fills in `@NAME@`, as make does `$(NAME)`. */
function configured(file: Excerpt, path: string): Excerpt {
  if (!new RegExp(`${AUTOTOOLS}$`).test(path)) return file;
  const template = path.endsWith('.am') ? without(file, /^[ \t]*##(?!#).*\r?\n/gm) : file;
  return decoded(template, /(?<!\$)@[A-Za-z_]\w*@/g, (name) => `$(${name})`);
}
