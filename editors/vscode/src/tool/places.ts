import { posix, win32 } from 'node:path';

export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly home: string;
  readonly env: Readonly<Record<string, string | undefined>>;
}

/**
 * Where the tool may be, best first, given the setting `gqa.path`.
 * Every place is absolute, so a folder that is merely opened cannot supply the program that is run.
 */
export function placesOfTool(setting: string, machine: Machine): string[] {
  const isWindows = machine.platform === 'win32';
  const paths = isWindows ? win32 : posix;
  const wanted = setting.trim().replace(/^~(?=[\\/])/, () => machine.home) || 'gqa';
  const file = isWindows && paths.extname(wanted).toLowerCase() !== '.exe' ? `${wanted}.exe` : wanted;
  if (paths.isAbsolute(file)) return [file];
  if (paths.basename(file) !== file) return [];

  // An editor that is started from the desktop often lacks the folder of .NET's tools on its path.
  const dotnetTools = paths.join(machine.env.DOTNET_CLI_HOME ?? machine.home, '.dotnet', 'tools');
  const folders = [...(machine.env.PATH ?? '').split(paths.delimiter), dotnetTools];
  return [...new Set(folders.filter(folder => paths.isAbsolute(folder)).map(folder => paths.join(folder, file)))];
}
