import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import type { TestContext } from 'node:test';
import { adviceOn, inOneParagraph } from '../src/tool/advice';
import { placesOfTool } from '../src/tool/places';
import type { Machine } from '../src/tool/places';
import { findTool } from '../src/tool/search';
import { inRepository } from './repository';

const linux: Machine = { platform: 'linux', home: '/home/a', env: { PATH: '/usr/bin::.:bin:/usr/bin' } };
const windows: Machine = { platform: 'win32', home: 'C:\\a', env: { PATH: 'C:\\bin;.' } };

test("the path is searched, but not its relative folders, and then .NET's tools", () => {
  assert.deepEqual(placesOfTool('', linux), ['/usr/bin/gqa', '/home/a/.dotnet/tools/gqa']);
  assert.deepEqual(placesOfTool('', windows), ['C:\\bin\\gqa.exe', 'C:\\a\\.dotnet\\tools\\gqa.exe']);
  assert.deepEqual(placesOfTool('', { ...linux, env: { DOTNET_CLI_HOME: '/cli' } }), ['/cli/.dotnet/tools/gqa']);
});

test('a path in the setting is the only place', () => {
  assert.deepEqual(placesOfTool(' /opt/my tools/gqa ', linux), ['/opt/my tools/gqa']);
  assert.deepEqual(placesOfTool('~/gqa', linux), ['/home/a/gqa']);
  assert.deepEqual(placesOfTool('D:\\Gqa.Cli', windows), ['D:\\Gqa.Cli.exe']);
  assert.deepEqual(placesOfTool('./gqa', linux), []);
});

const scripts = {
  current: 'echo "  lsp   Serve an editor"; echo "  gqa check laws.gqa"',
  old: 'echo "  gqa check laws.gqa"',
  failing: 'echo "You must install .NET" >&2; exit 131',
  stranger: 'echo "Usage: something else"',
};

/** A machine with shell scripts in place of the tool. */
function machineWith(context: TestContext, tools: Record<string, string>): Machine {
  const home = mkdtempSync(join(tmpdir(), 'gqa tool '));
  context.after(() => { rmSync(home, { recursive: true }); });
  for (const [folder, script] of Object.entries(tools)) {
    mkdirSync(join(home, folder), { recursive: true });
    writeFileSync(join(home, folder, 'gqa'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  return { platform: process.platform, home, env: { PATH: join(home, 'bin') } };
}

const withShell = { skip: process.platform === 'win32' };

test('an old tool on the path does not hide a current one', withShell, async context => {
  const machine = machineWith(context, { 'bin': scripts.old, '.dotnet/tools': scripts.current });
  assert.deepEqual(await findTool('', machine), { kind: 'found', path: join(machine.home, '.dotnet/tools/gqa') });
});

test('an old tool is told from a missing one and from another program', withShell, async context => {
  assert.equal((await findTool('', machineWith(context, { bin: scripts.old }))).kind, 'old');
  assert.equal((await findTool('', machineWith(context, {}))).kind, 'missing');
  assert.equal((await findTool('', machineWith(context, { bin: scripts.stranger }))).kind, 'broken');
});

test('a tool that does not run is quoted', withShell, async context => {
  const machine = machineWith(context, { bin: scripts.failing });
  assert.deepEqual(await findTool('', machine), { kind: 'broken', path: join(machine.home, 'bin/gqa'), reason: 'You must install .NET' });
});

test('a wrong setting is reported, and no other tool takes its place', withShell, async context => {
  const machine = machineWith(context, { bin: scripts.current });
  assert.deepEqual(await findTool('~/gone', machine), { kind: 'misplaced', setting: '~/gone' });
});

test("the advice gives the README's commands", () => {
  const readme = readFileSync(inRepository('README.md'), 'utf8');
  const advice = adviceOn({ kind: 'missing' });
  assert.equal(advice.commands.length, 2);
  for (const command of advice.commands) {
    assert.ok(readme.includes(command), `The README lacks '${command}'.`);
    assert.ok(inOneParagraph(advice).includes(command));
  }
});

test("a notification holds none of the tool's own output", () => {
  const advice = adviceOn({ kind: 'broken', path: '/gqa', reason: '[a link](command:x)' });
  assert.match(advice.detail ?? '', /a link/);
  assert.doesNotMatch(inOneParagraph(advice), /a link/);
});
