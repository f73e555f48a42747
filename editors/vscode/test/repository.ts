import { join } from 'node:path';

/** A path from the root of the clone. The tests run from editors/vscode/out/test. */
export function inRepository(...parts: string[]): string {
  return join(__dirname, '..', '..', '..', '..', ...parts);
}
