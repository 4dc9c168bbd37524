import { YamlFile } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { withHoleFacts } from './compose/interpolation.js';
import { Services } from './compose/services.js';
import type { Host } from './host.js';

const TOP_KEY = /^(?:x-|(?:version|name|include|services|models|networks|volumes|secrets|configs)$)/;

export const compose: Host = {
  paths: /(?:^|[/._-])(?:compose|docker-stack)(?:[._-][^/]*)?\.ya?ml$/,
  signs: [/^services:/m, /^ +image:/m],
  // Woodpecker, GitLab and Lando have `services` too.
  confirms(yaml) {
    const [root] = yaml.roots;
    const services = yaml.entries(yaml.get(root, 'services')).map(([, service]) => service);
    const has = (key: string) => services.some((service) => yaml.get(service, key) !== undefined);
    return yaml.entries(root).every(([key]) => TOP_KEY.test(key)) && has('image') && !has('type');
  },
  read(file, assumed) {
    const yaml = new YamlFile(file);
    const base = file.locate({ start: 0, end: 0 }).start;
    const writtenAt = ({ start, end }: Span) => file.text.slice(start - base, end - base);
    return yaml.roots
      .flatMap((root) => new Services(file, yaml, yaml.get(root, 'services'), assumed).read())
      .map((snippet) => withHoleFacts(snippet, writtenAt));
  },
};
