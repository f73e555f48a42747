/** Markdown that shows the text as it is: its columns line up, and nothing in it becomes a link or a tag. */
export function fenced(text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}plaintext\n${text}\n${fence}`;
}
