import { inheritance, isNull, type Excerpt, type Inherited, type YamlFile } from '@quahog/excerpts';
import { HOLE } from '@quahog/semantic';
import { amend, type LintShell, type Snippet } from '../../snippets/snippet.js';
import { environmentOf } from '../../snippets/variables.js';
import { readDockerfile } from '../docker/build.js';
import { isWindowsImage, runningOn, systemOf } from '../docker/images.js';
import { argumentsOf, readCommand, readHealthCheck } from './commands.js';
import { interpolated, withDefaults } from './interpolation.js';

const HOOKS = ['pre_start', 'post_start', 'pre_stop'];

/** How far up a chain of `extends` a variable is looked for. */
const MOST_BASES = 16;

/** The services of one Compose document. What several share is read once, for the first of them. */
export class Services {
  private readonly inherited: Inherited;
  private readonly entryPoints = new Map<unknown, string[]>();
  private readonly lists = new Map<unknown, Map<string, string | undefined>>();

  constructor(
    private readonly file: Excerpt,
    private readonly yaml: YamlFile,
    private readonly services: unknown,
    private readonly assumed: LintShell | undefined,
  ) {
    this.inherited = inheritance(yaml, { basesOf: (service) => [this.baseOf(service) ?? []].flat() });
  }

  read(): Snippet[] {
    return this.yaml
      .entries(this.services)
      .flatMap(([, service]) => [...this.readBuild(service), ...this.readService(service), ...this.readHooks(service)]);
  }

  private baseOf(service: unknown): unknown {
    const { yaml } = this;
    const link = yaml.get(service, 'extends');
    const name = yaml.text(link) ?? yaml.text(yaml.get(link, 'service'));
    return name === undefined || yaml.get(link, 'file') ? undefined : yaml.get(this.services, name);
  }

  private readService(service: unknown): Snippet[] {
    const { yaml, inherited, entryPoints } = this;
    const entryPoint = inherited(service, 'entrypoint');
    if (!entryPoints.has(entryPoint)) entryPoints.set(entryPoint, argumentsOf(yaml, entryPoint));
    const isWindows = ['image', 'platform'].some((key) => isWindowsImage(yaml.text(inherited(service, key)) ?? ''));
    // The entry point, which may be a shell, is then in another file.
    const isPartial = !entryPoint && inherited(service, 'extends', 'file') !== undefined;
    const command = readCommand(yaml, inherited(service, 'command'), entryPoints.get(entryPoint));
    return this.inContainer(service, undefined, [
      ...readCommand(yaml, entryPoint),
      ...command.map((snippet) => (isPartial ? amend(snippet, { shell: { mayExpand: true } }) : snippet)),
      ...readHealthCheck(
        yaml,
        inherited(service, 'healthcheck', 'test'),
        isWindows ? 'unknown' : (this.assumed ?? 'sh'),
      ),
    ]);
  }

  private readHooks(service: unknown): Snippet[] {
    const { yaml } = this;
    const listAt = (...path: string[]) => {
      const list = yaml.get(service, ...path);
      return yaml.claim(list) ? yaml.items(list) : [];
    };
    const onChange = listAt('develop', 'watch').map((rule) => yaml.get(rule, 'exec'));
    return [...HOOKS.flatMap((key) => listAt(key)), ...onChange].flatMap((hook) =>
      this.inContainer(service, hook, readCommand(yaml, yaml.get(hook, 'command'))),
    );
  }

  private readBuild(service: unknown): Snippet[] {
    const { yaml, file } = this;
    const node = yaml.get(service, 'build', 'dockerfile_inline');
    const excerpt = yaml.take(node);
    return excerpt ? readDockerfile(interpolated(excerpt), file, this.assumed) : [];
  }

  /** Adds what is known of the container in which a service, or one of its hooks, runs. */
  private inContainer(service: unknown, hook: unknown, snippets: Snippet[]): Snippet[] {
    const { yaml, inherited } = this;
    // Beside `build`, `image` only names the result.
    const image = yaml.get(hook, 'image') ?? (inherited(service, 'build') ? undefined : inherited(service, 'image'));
    const system = systemOf(withDefaults(yaml.text(image) ?? ''), this.assumed);
    const valuesOf = environmentOf((name) => {
      let values = this.valuesIn(hook, name);
      for (let at = service, level = 0; !values && at && level < MOST_BASES; at = this.baseOf(at), level++) {
        values = this.valuesIn(at, name);
      }
      return values ?? [];
    });
    return snippets.map((snippet) => amend(runningOn(system, snippet), { start: { valuesOf } }));
  }

  /** An `environment` is a map, or a list of `NAME=value`. A name alone takes its value from the host. */
  private valuesIn(owner: unknown, name: string): string[] | undefined {
    const { yaml, lists } = this;
    const environment = yaml.get(owner, 'environment');
    if (!lists.has(environment)) {
      const items = yaml.items(environment).map((item) => (yaml.text(item) ?? '').split(/=(.*)/s));
      lists.set(environment, new Map(items.map(([key = '', value]) => [key, value])));
    }
    const node = yaml.get(environment, name);
    if (node === undefined && !lists.get(environment)?.has(name)) return undefined;
    const value = isNull(node) ? undefined : (yaml.text(node) ?? lists.get(environment)?.get(name));
    if (value === undefined) return [HOLE];
    return [withDefaults(value), ...(value.replaceAll('$$', '').includes('$') ? [HOLE] : [])];
  }
}
