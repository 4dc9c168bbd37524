import type { Failure } from '../failure.js';
import type { Disk } from './disk.js';
import { pathFrom } from './files.js';
import { VENDOR_FOLDER } from './vendored.js';

const TEST_FOLDER =
  /(?:^|[/._-])(?:fixtures?|test-?(?:data|files|cases)|tests?|specs?|snapshots?|mocks?|e2e)(?:[._-][^/]*)?\//i;
const TEMPLATE_PATH =
  /(?:^|[/._-])(?:templates?|skeletons?|blueprints?)(?:[._-][^/]*)?\/|[.-](?:template|tmpl|tpl)\b|\{\{/i;

/** A statement of Jinja, Liquid, Go, Handlebars, ERB or EJS, which no shell command looks like. */
const TEMPLATE_STATEMENT =
  /(?:\{%|\{\{)[-+~]?\s*[#/]?(?:if|for|each|range|unless|with|include|set|block|raw)\b|<%[-=_\s]/;

/** `{{ name }}`, unlike a workflow's `${{ name }}` and Docker's `--format '{{.Id}}'`. */
const TEMPLATE_VALUE = /(?<!\$)\{\{(?!\.|json )/;

/** What a checkout holds in place of a file until Git LFS or git-crypt has run. */
const STAND_IN = /^(?:version https:\/\/git-lfs\.|\0GITCRYPT\0)/;

/** Why a file that was found in a folder need not parse, if there is a reason. */
export function skipReason(path: string, { details: { code, place } }: Failure, disk: Disk): string | undefined {
  if (code !== 'bad-file' || !place) return undefined;
  const { text } = place.source;
  if (text.trim() === '') return 'it is empty';
  if (STAND_IN.test(text)) return 'it is encrypted, or a pointer of Git LFS';
  const within = pathFrom(disk.repositoryRootOf('.') ?? '', path);
  const isTemplate =
    TEMPLATE_PATH.test(within) || TEMPLATE_STATEMENT.test(text) || TEMPLATE_VALUE.test(lineAt(text, place.start));
  if (isTemplate) return 'it does not parse, and looks like a template';
  if (VENDOR_FOLDER.test(within)) return 'it does not parse, and belongs to another project';
  return TEST_FOLDER.test(within) ? 'it does not parse, and looks like a test fixture' : undefined;
}

function lineAt(text: string, offset: number): string {
  const end = text.indexOf('\n', offset);
  return text.slice(text.slice(0, offset).lastIndexOf('\n') + 1, end < 0 ? undefined : end);
}
