import { expectLineFeeds } from '@quahog/excerpts';
import type { FileFacts, Host } from './host.js';
import { readRecipes } from './make/recipes.js';

const NAME = '(?:^|/)(?:GNUm|[Mm])akefile';

/** The last part of a name such as `Makefile.in`, `Makefile.js` or `Makefile.msvc`, which GNU make does not read. */
const TEMPLATES = 'am|in|j2|jinja2?|erb|tm?pl|template|cmake';
const OTHER_LANGUAGES = 'PL|pl|[cm]?[jt]s|py|rb|go|toml|json|ya?ml|html|xml|svg|png|md|rst|txt|bak|orig|patch|diff';
const OTHER_MAKES = String.raw`win\w*|w32|ms[cv]\w*|vc\d*|nmake|nt|bcc\w*|bor|wat\w*|dos|os2|vms|bat`;
const SUFFIX = String.raw`\.(?!(?:[^/]*\.)?(?:${TEMPLATES}|${OTHER_LANGUAGES}|${OTHER_MAKES})$)[^/]+`;

/** Microsoft's nmake gives its recipes to cmd. */
const NMAKE_DIRECTIVE = /^![ \t]*(?:if|ifn?def|include|message|error)\b/im;

export const makefile: Host = {
  paths: new RegExp(String.raw`${NAME}(?:${SUFFIX})?$|\.mk$|\.[Mm]akefile$|(?:^|/)debian/rules$`),
  read(file, assumed, { path = '' }: FileFacts = {}) {
    expectLineFeeds(file);
    if (NMAKE_DIRECTIVE.test(file.text)) return [];
    return readRecipes(file, assumed, !new RegExp(`${NAME}$`).test(path));
  },
};
