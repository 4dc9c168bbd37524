import { JsonFile } from '@quahog/excerpts';
import type { Start } from '@quahog/semantic';
import type { ScriptShell, SnippetShell } from '../snippets/snippet.js';
import { environmentOf } from '../snippets/variables.js';
import { emulatorRefusals } from '../syntax/restrictions.js';
import { hooksInManifest } from './git-hooks/manifest.js';
import type { Host } from './host.js';
import { packageManagerIn } from './package-manager.js';

/** JSON has no comments, so people write them as scripts with such names. */
const COMMENT_KEY = /^\s*(?:\/\/|#|\/\*|\?|$|[-=*_ ]{3}|[_$]*comments?(?![a-z])|[_$].{0,80}(?:note|comment)s?_*$)/i;

/** The same in a value: a heading such as `=== Build ===`, or a comment of JavaScript. */
const COMMENT_VALUE = /^\s*(?:\/[/*]\s|[-=*_<>~]{3})/;

/** `build:windows` may be written for cmd.exe. */
const WINDOWS_KEY = /[:_-]win(?:32|64|dows)?(?:$|[:_-])/i;

/** npm runs these where the package is installed or published, whatever the project itself uses. */
const RUN_BY_NPM = /^(?:(?:pre|post)?(?:install|publish|version|pack)|prepare|prepublishOnly)$/;

const PLAIN_VARIABLE = /^npm_(?:package_(?:name|version)|lifecycle_event)$/;

/** The emulators have Bash's common syntax, and expand `**` through all folders. */
const SHELLS: Record<Exclude<ScriptShell, 'other'>, SnippetShell & Pick<Start, 'options'>> = {
  sh: { runner: 'sh' },
  bash: { runner: 'bash' },
  yarn: { runner: 'bash', emulator: 'yarn', options: ['globstar'] },
  bun: { runner: 'bash', emulator: 'bun' },
  'bun-shell': { runner: 'bash', emulator: 'bun-shell', options: ['globstar'] },
};

export const packageJson: Host = {
  paths: /(?:^|\/)package\.json$/,
  read(file, assumed, project) {
    const json = new JsonFile(file);
    const manager = packageManagerIn(file.text);
    const shell = assumed ?? project?.scriptShell ?? (manager === 'yarn' || manager === 'bun' ? manager : 'sh');
    const hooks = hooksInManifest(json);
    if (shell === 'other') return hooks;
    if (!Object.hasOwn(SHELLS, shell))
      throw new TypeError(`scriptShell must be ${Object.keys(SHELLS).join(', ')} or other`);

    const [manifest] = json.roots;
    // npm passes on each key of `config`.
    const config = new Map(
      json.entries(json.get(manifest, 'config')).map(([key, node]) => [`npm_package_config_${key}`, node]),
    );
    const { options, ...runs } = SHELLS[shell];
    const valuesOf = environmentOf((name) => [json.text(config.get(name)) ?? []].flat(), PLAIN_VARIABLE);
    const scripts = json.entries(json.get(manifest, 'scripts')).flatMap(([key, node]) => {
      const isComment = COMMENT_KEY.test(key) || COMMENT_VALUE.test(json.text(node) ?? '');
      const excerpt = isComment ? undefined : json.excerpt(node);
      const target = WINDOWS_KEY.test(key) ? { isForWindows: true, mayBeForeign: true } : {};
      if (!excerpt) return [];
      const script = {
        excerpt,
        shell: { ...runs, ...target },
        start: { options, valuesOf },
        origin: { takesArguments: true },
      };
      const mayRunElsewhere = script.shell.mayBeForeign || RUN_BY_NPM.test(key);
      return { ...script, refusals: mayRunElsewhere ? [] : emulatorRefusals(script) };
    });
    return [...scripts, ...hooks];
  },
};
