import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { placesOfTool } from './places';
import type { Machine } from './places';

/** Why there is no server. */
export type Trouble =
  | { readonly kind: 'missing' }
  | { readonly kind: 'misplaced'; readonly setting: string }
  | { readonly kind: 'old'; readonly path: string }
  | { readonly kind: 'broken'; readonly path: string; readonly reason: string };

export type Search = { readonly kind: 'found'; readonly path: string } | Trouble;

const secondsToAnswer = 30;

/** The first tool that has a language server; failing that, what is wrong with the first that exists. */
export async function findTool(setting: string, machine: Machine): Promise<Search> {
  let firstTrouble: Trouble | undefined;
  for (const path of placesOfTool(setting, machine).filter(place => existsSync(place))) {
    const search = await examine(path);
    if (search.kind === 'found') return search;
    firstTrouble ??= search;
  }
  return firstTrouble ?? (setting.trim() === '' ? { kind: 'missing' } : { kind: 'misplaced', setting });
}

// A version number does not tell builds from a clone apart, so read the list of commands.
async function examine(path: string): Promise<Search> {
  try {
    const help = await helpOf(path);
    if (/^\s+lsp\s/m.test(help)) return { kind: 'found', path };
    if (help.includes('gqa check')) return { kind: 'old', path };
    return { kind: 'broken', path, reason: "Its help is not that of Gqa's tool." };
  } catch (error) {
    return { kind: 'broken', path, reason: error instanceof Error ? error.message : String(error) };
  }
}

function helpOf(path: string): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(path, ['--help'], { timeout: secondsToAnswer * 1000, windowsHide: true }, (error, output, complaint) => {
      if (error === null) resolve(output);
      else if (error.killed) reject(new Error(`It gave no answer in ${secondsToAnswer} seconds.`));
      else reject(new Error(complaint.trim() || error.message.trim()));
    });
  });
}
