// The published API of `quahog/env`. All that is named here stays in every later release.
export { editEnv, loadEnv, parseEnv } from '@quahog/quote/env';
export type { LoadEnvOptions, ParseEnvOptions } from '@quahog/quote/env';
