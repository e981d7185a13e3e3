// Shows a picture from formats/svg. This is the only markup that the page inserts, and its writers escape all text.
import { memo, type ReactNode, useMemo } from 'react';

/** formats/svg writes one element a line. Each is keyed by its text, so a new frame touches only what has changed. */
const Element = memo(function Element({ markup }: { readonly markup: string }): ReactNode {
  return <g dangerouslySetInnerHTML={{ __html: markup }} />;
});

/** `margin` is added at the top and the left, in the picture's own units. */
export function viewBoxOf(svg: string, margin: number): number[] {
  const [, box = ''] = /viewBox="([^"]*)"/.exec(svg) ?? [];
  const [left, top, width, height] = box.split(' ').map(Number);
  return [left - margin, top - margin, width + margin, height + margin];
}

interface PictureProps {
  readonly svg: string;
  readonly margin?: number;
  /** They are drawn on top. */
  readonly children?: ReactNode;
}

export function Picture({ svg, margin = 0, children }: PictureProps): ReactNode {
  const elements = useMemo(() => {
    // The page has a background of its own, so the picture's is left out with the outer tags.
    const lines = svg.split(/\n(?=<)/).slice(2, -1);
    // Of two equal elements the later one is kept, since it covers what lies between them.
    const distinct = [...new Set(lines.reverse())].reverse();
    return distinct.map((markup) => <Element key={markup} markup={markup} />);
  }, [svg]);
  return (
    <svg className="picture" viewBox={viewBoxOf(svg, margin).join(' ')} aria-hidden="true">
      <g className="drawing">{elements}</g>
      {children}
    </svg>
  );
}
