// The tricks that make Ink fast enough to animate a full screen. All of them are in this folder, so the rest of
// terminal/ is ordinary Ink. bench/watch.ts measures what they buy.
//
// 1. Ink's own repainting erases the screen between frames, and at full height the scrollback too. So Ink runs in its
//    debug mode, which hands over whole frames, and the Painter stands in for standard output and rewrites only the
//    lines that changed.
// 2. Ink keeps every text that it measures for ever. So `Rows` has it measure blank rows, and puts the text in as they
//    are drawn.
// 3. Ink takes a styled row apart character by character, which costs several times as much as all the rest of a frame.
//    So it is given a short token for each row, and the Painter swaps the row back in.
// 4. Ink loads React's developer tools and Node's HTTP client, which it does not need here. bundling.ts leaves them out.
import { Box, render, Transform } from 'ink';
import { createContext, type ReactElement, type ReactNode, useContext } from 'react';
import type { Painter } from './painter.js';

/** A row with its escape codes, and the columns that it takes. */
export interface StyledRow {
  readonly text: string;
  readonly width: number;
}

/** Without a painter, as when a component is drawn to a string, rows pass through Ink as they are. */
const PainterContext = createContext<Painter | undefined>(undefined);

export function Rows({ rows, width }: { readonly rows: readonly StyledRow[]; readonly width: number }): ReactElement {
  const painter = useContext(PainterContext);
  const place = ({ text, width }: StyledRow): string => (painter && text !== '' ? painter.tokenFor(text, width) : text);
  return (
    <Box width={width} height={rows.length} flexShrink={0}>
      <Transform transform={(_, row) => place(rows[row])}>{rows.map(() => ' ').join('\n')}</Transform>
    </Box>
  );
}

/** Ink's `render`, by way of `painter`. */
export function renderThrough(painter: Painter, tree: ReactElement): ReturnType<typeof render> {
  const provided = (inner: ReactNode): ReactElement => <PainterContext value={painter}>{inner}</PainterContext>;
  const stdout = painter as unknown as NodeJS.WriteStream;
  const ink = render(provided(tree), { stdout, debug: true, patchConsole: false, isScreenReaderEnabled: false });
  return { ...ink, rerender: (next) => ink.rerender(provided(next)) };
}
