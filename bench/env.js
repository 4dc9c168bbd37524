import dotenv from 'dotenv';
import dotenvExpand from 'dotenv-expand';
import { parseEnv } from '../dist/env.js';

/** Ten variables of a typical service. Two of them have references. */
const section = (name) => `# ${name}: see the deployment guide
${name}_HOST=db.internal
${name}_PORT=5432
${name}_USER=app # read-only
${name}_PASSWORD='correct horse #9'
export ${name}_POOL=10
${name}_GREETING="Hello,\\nworld"
${name}_TOKEN=3f9a1c0e5b7d4a62b8e1f0c9d7a35e41
${name}_DEBUG=
${name}_URL=postgres://\${${name}_USER}@\${${name}_HOST}:\${${name}_PORT}/shop
${name}_LEVEL=\${LOG_LEVEL:-info}

`;

const fileOf = (sections) => Array.from({ length: sections }, (_, index) => section(`SERVICE${index}`)).join('');

// dotenv-expand copies the environment for each value, so an empty one is its best case.
const ours = (text) => parseEnv(text, { env: {} });
const theirs = (text) => dotenvExpand.expand({ parsed: dotenv.parse(text), processEnv: {} }).parsed;

/** The arguments of a race, for a small file and a large one. */
export const envRaces = [1, 10].map((sections) => [
  `parseEnv, ${sections * 10} variables`,
  'dotenv with dotenv-expand',
  [fileOf(sections)],
  ours,
  theirs,
]);
