import type { Trouble } from './search';

/** What is wrong and what to do, as plain text. */
export interface Advice {
  readonly problem: string;
  readonly detail?: string;
  readonly remedy: string;
  readonly commands: readonly string[];
}

const pack = 'dotnet pack src/Gqa.Cli -o artifacts/feed';
const install = 'dotnet tool install --global Gqa.Cli --source artifacts/feed';
const uninstall = 'dotnet tool uninstall --global Gqa.Cli';

export function adviceOn(trouble: Trouble): Advice {
  switch (trouble.kind) {
    case 'missing':
      return {
        problem: 'The gqa tool is not installed, so nothing is checked.',
        detail: 'It is neither on the PATH nor in ~/.dotnet/tools. If it is elsewhere, give its full path in the setting gqa.path.',
        remedy: 'With the .NET 10 SDK, run these commands in a clone of Gqa:',
        commands: [pack, install],
      };
    case 'old':
      return {
        problem: 'This release of the gqa tool has no language server, so nothing is checked.',
        detail: `${trouble.path} lacks the command 'lsp'.`,
        remedy: 'To replace it, run these commands in an up-to-date clone of Gqa:',
        commands: [pack, uninstall, install],
      };
    case 'misplaced':
      return {
        problem: 'The setting gqa.path names no program, so nothing is checked.',
        detail: `It is '${trouble.setting}'.`,
        remedy: 'Give the full path of the tool, or clear the setting to search the PATH and ~/.dotnet/tools.',
        commands: [],
      };
    case 'broken':
      return {
        problem: 'The gqa tool does not run, so nothing is checked.',
        detail: `${trouble.path}: ${trouble.reason}`,
        remedy: "See that 'gqa --help' works in a terminal, or give the full path of a tool that does in the setting gqa.path.",
        commands: [],
      };
  }
}

/** For a notification, which has one paragraph. It would make links of markup, so it leaves out the detail, which is not our text. */
export function inOneParagraph({ problem, remedy, commands }: Advice): string {
  return `${problem} ${remedy} ${commands.map(command => `"${command}"`).join(', then ')}`.trim();
}
