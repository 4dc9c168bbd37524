// `npm run playground` builds the page into playground/dist, and serves it to this computer only.
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';
import { buildPage } from './build.js';

const HOST = '127.0.0.1';
const folder = fileURLToPath(new URL('dist', import.meta.url));

await buildPage(folder);
const server = await context({ logLevel: 'error' });
// esbuild takes the first free port from 8000 on.
const { port } = await server.serve({ host: HOST, servedir: folder });
console.log(`The playground is at http://${HOST}:${port}/ (Ctrl-C stops it)`);
console.log(`To publish it, copy ${folder} to any static host.`);
