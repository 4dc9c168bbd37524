import { YamlFile } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { withHoleFacts } from './compose/interpolation.js';
import { Services } from './compose/services.js';
import type { Host } from './host.js';

export const compose: Host = {
  paths: /(?:^|[/._-])(?:compose|docker-stack)(?:[._-][^/]*)?\.ya?ml$/,
  read(file, assumed) {
    const yaml = new YamlFile(file);
    const base = file.locate({ start: 0, end: 0 }).start;
    const writtenAt = ({ start, end }: Span) => file.text.slice(start - base, end - base);
    return yaml.roots
      .flatMap((root) => new Services(file, yaml, yaml.get(root, 'services'), assumed).read())
      .map((snippet) => withHoleFacts(snippet, writtenAt));
  },
};
