import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { prepareFolder, readBytes, writeFiles } from '../../host/files.ts';
import { scratchFolder } from '../support/command.js';

vi.mock('node:fs', async (real) => {
  const actual = await real();
  return { ...actual, writeFileSync: vi.fn(actual.writeFileSync) };
});

const files = (...names) => names.map((name) => ({ name, content: `new ${name}` }));
const contents = (folder) =>
  Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), 'utf8')]));
const refusal = (code) => Object.assign(new Error(code), { code, syscall: 'write' });

test('replaces its files, removes the stale ones and leaves the rest', () => {
  const folder = scratchFolder();
  for (const name of ['a.dxf', 'b.dxf', 'notes.txt']) fs.writeFileSync(join(folder, name), 'old');
  writeFiles(folder, files('a.dxf'), (name) => name.endsWith('.dxf'));
  expect(contents(folder)).toEqual({ 'a.dxf': 'new a.dxf', 'notes.txt': 'old' });
});

test('a disk that fills halfway through leaves the folder as it was', () => {
  const folder = scratchFolder();
  for (const name of ['a', 'c']) fs.writeFileSync(join(folder, name), 'old');
  const write = fs.writeFileSync.getMockImplementation();
  fs.writeFileSync.mockImplementationOnce(write).mockImplementationOnce((path) => {
    write(path, 'ne');
    throw refusal('ENOSPC');
  });
  expect(() => writeFiles(folder, files('a', 'b'), () => true)).toThrow(
    `${join(folder, 'b')} cannot be written: the disk is full`,
  );
  expect(contents(folder)).toEqual({ a: 'old', c: 'old' });
});

test('says plainly why a place cannot be written or read', () => {
  const folder = scratchFolder();
  fs.writeFileSync.mockImplementationOnce(() => {
    throw refusal('EROFS');
  });
  expect(() => prepareFolder(folder)).toThrow(`${folder} cannot be written: the disk is read-only`);
  writeFiles(folder, files('a'));
  expect(() => prepareFolder(join(folder, 'a', 'out'))).toThrow('a file stands where a folder should be');
  expect(() => readBytes(folder)).toThrow('it is a folder, not a file');
  expect(() => readBytes(join(folder, 'b'))).toThrow('there is no such file');
});
