import { YamlFile } from '@quahog/excerpts';
import { Steps } from './actions/steps.js';
import type { Host } from './host.js';

export const githubActions: Host = {
  // Gitea and Forgejo run the same workflows.
  paths: /(?:^|\/)(?:\.(?:github|gitea|forgejo)\/workflows\/[^/]+|action)\.ya?ml$/,
  read(file, assumed) {
    const yaml = new YamlFile(file);
    return yaml.roots.flatMap((root) => new Steps(yaml, root, assumed).read());
  },
};
