export type Theme = 'light' | 'dark' | 'contrastLight' | 'contrastDark';

interface Palette {
  readonly paper: string;
  readonly ink: string;
  readonly note: string;
  readonly denial: string;
}

// Black and white dots mean different things and keep their fill, so a dark sheet stays well short of black.
const palettes: Record<Theme, Palette> = {
  light: { paper: '#ffffff', ink: '#000000', note: '#555555', denial: '#b3261e' },
  dark: { paper: '#41464d', ink: '#e8ebef', note: '#c8cfd8', denial: '#ffaaa3' },
  contrastLight: { paper: '#ffffff', ink: '#000000', note: '#000000', denial: '#8c0000' },
  contrastDark: { paper: '#41464d', ink: '#ffffff', note: '#ffffff', denial: '#ffc4bf' },
};

// The classes are those of SvgTheme.cs. A picture without them keeps its white sheet.
function styleOf({ paper, ink, note, denial }: Palette): string {
  return `<style>
    .gqa .paper, .gqa [data-plain] { fill: ${paper}; }
    .gqa :is(.wire, .line, .empty, .node) { stroke: ${ink}; }
    .gqa .ink { fill: ${ink}; }
    .gqa .note { fill: ${note}; }
    .gqa .denial { fill: ${denial}; }
  </style>`;
}

/** The address of an SVG document in the editor's colours. As an image it can run nothing, load nothing and add nothing to the page. */
export function imageAddress(svg: string, theme: Theme): string {
  const themed = svg.replace(/<\/svg>\s*$/, `${styleOf(palettes[theme])}</svg>`);
  return `data:image/svg+xml;base64,${Buffer.from(themed).toString('base64')}`;
}
