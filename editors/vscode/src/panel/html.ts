/** Markup that `html` has built. A plain string is never taken for it. */
class Html {
  constructor(readonly markup: string) {}
}

export type { Html };

type Part = string | Html | readonly Html[] | undefined;

/** A template in which every string that is put in stays text, between tags and in quoted attributes. */
export function html(template: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(template.map((literal, place) => literal + markupOf(parts[place])).join(''));
}

function markupOf(part: Part): string {
  if (part === undefined) return '';
  if (typeof part === 'string') return part.replace(/[&<>"']/g, special => `&#${special.charCodeAt(0)};`);
  return part instanceof Html ? part.markup : part.map(markupOf).join('');
}
