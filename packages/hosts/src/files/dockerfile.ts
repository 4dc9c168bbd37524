import { expectLineFeeds } from '@quahog/excerpts';
import { readDockerfile } from './docker/build.js';
import type { Host } from './host.js';

/** What follows `Dockerfile` in the name of a file that is about one, or a template for one. */
const OTHER_ENDING = [
  String.raw`\.(?:dockerignore|md|rst|txt|html|png|svg|[cm]?[jt]s|json|ya?ml|toml|py|rb|go|rs|snap|patch|diff|bak|orig)`,
  String.raw`[._-](?:j2|jinja2?|erb|ejs|hbs|mustache|tt|m4|tmpl|tpl|template|in)`,
].join('|');

export const dockerfile: Host = {
  paths: new RegExp(
    String.raw`(?:^|/)(?:Docker|Container)file(?![^/]*(?:${OTHER_ENDING})$)(?:[._-][^/]+)?$|(?:^|[/.])(?:[Dd]ocker|[Cc]ontainer)file$`,
  ),
  read(file, assumed) {
    expectLineFeeds(file);
    return readDockerfile(file, file, assumed);
  },
};
