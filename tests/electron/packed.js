// Runs an unpacked app.asar as the window would: its main script, preload script, pages, solver and SQLite.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tiles } from '../host/tiles.js';
import * as electron from './stand-in.js';

const { desk, nestInPage, resetDesk } = electron;
const [folder, data] = process.argv.slice(2);
const standIn = import.meta.resolve('./stand-in.js');
registerHooks({ resolve: (name, context, next) => next(name === 'electron' ? standIn : name, context) });

resetDesk();
process.argv.push('--data', data);
await import(pathToFileURL(join(folder, JSON.parse(readFileSync(join(folder, 'package.json'))).main)));
await Promise.race([desk.loaded, desk.exited]);
assert.deepEqual(desk.errors, []);

const { options, url } = desk.window;
assert.ok(readFileSync(options.icon).length);
const sandboxedRequire = (name) => (name === 'electron' ? electron : assert.fail(`a sandbox has no ${name}`));
new Function('require', readFileSync(options.webPreferences.preload, 'utf8'))(sandboxedRequire);

const html = await (await desk.fetch(url)).text();
const script = await desk.fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(html)[1], url));
assert.match(script.headers.get('content-type'), /javascript/);

const { job, jobId, plan, problems, outcome } = await nestInPage(tiles({ name: 'Packed' }).job);
assert.deepEqual([problems, outcome.placed], [[], 2]);
const { call } = desk.page.offcut;
for (const format of ['dxf', 'pdf']) assert.equal((await call('export.files', { job, plan, format })).error, undefined);
assert.ok((await call('rack.markCut', { jobId, job, plan })).result.remnants.length);
desk.window.close();
assert.equal(await desk.exited, 0);
console.log('The packed application nests, exports and keeps its rack.');
