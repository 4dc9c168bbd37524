import fc from 'fast-check';
import { systemScripts } from '../test/support/system-scripts.js';

const pick = (text) => fc.constantFrom(...text.split(','));
const joined = (item, separator, maxLength) =>
  fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(separator));

const program = pick('git,npm,find,grep,docker,curl,tar,sed,node,./build.sh');
const argument = fc.oneof(
  { weight: 4, arbitrary: pick('-r,-n,-xzf,--force,--depth=1,--output,-name,-type,run,install,origin,main,.,10') },
  { weight: 3, arbitrary: pick('src/index.ts,/usr/local/bin,../dist,*.json,https://example.com/a.tgz,$HOME/logs') },
  { weight: 2, arbitrary: pick(`"two words",'*.txt',"$TARGET",'s/a b/c/g',"\${NAME:-app}",a\\ b,--title="It's here"`) },
);
const simple = fc.tuple(program, joined(argument, ' ', 8)).map((words) => words.join(' '));
const line = fc.oneof(
  { weight: 4, arbitrary: simple },
  { weight: 3, arbitrary: joined(simple, ' | ', 3) },
  { weight: 1, arbitrary: joined(simple, ' && ', 3).map((text) => `CI=1 ${text} >out.log 2>&1`) },
  { weight: 1, arbitrary: fc.tuple(simple, simple).map(([outer, inner]) => `${outer} "$(${inner})"`) },
);

/** Through JSON, so that the strings are flat, as they are when read from a file. */
const sample = (arbitrary) => JSON.parse(JSON.stringify(fc.sample(arbitrary, { seed: 1, numRuns: 4000 })));

export const simpleLines = sample(simple);
export const commandLines = sample(line);
export const scripts = systemScripts(['/usr/bin', '/usr/share/bash-completion']).map(({ source }) => source);
