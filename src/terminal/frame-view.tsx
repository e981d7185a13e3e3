// A frame as Ink components.
import { Box } from 'ink';
import type { ReactElement } from 'react';
import { widthOf } from '../view/fit.js';
import { type Frame, type Pane, paneRows, type Screen } from '../view/frame.js';
import type { Theme } from '../view/theme.js';
import { Rows } from './fast-ink/render.js';
import { styled } from './styles.js';

function PaneView({ pane, theme }: { readonly pane: Pane; readonly theme: Theme }): ReactElement | null {
  if (pane.width < 1 || pane.height < 1) return null;
  const rows = paneRows(pane, theme).map((line) => ({
    text: line.map(({ text, tone }) => styled(text, tone, theme)).join(''),
    width: widthOf(line),
  }));
  return <Rows rows={rows} width={pane.width} />;
}

function FrameView({ frame, theme }: { readonly frame: Frame; readonly theme: Theme }): ReactElement {
  if (frame.kind === 'pane') return <PaneView pane={frame} theme={theme} />;
  return (
    <Box flexDirection={frame.kind} columnGap={frame.gap} height={frame.height} flexShrink={0}>
      {frame.parts.map((part, index) => (
        <FrameView key={index} frame={part} theme={theme} />
      ))}
    </Box>
  );
}

export const screenView = (frame: Frame, { width, height, theme }: Screen): ReactElement => (
  <Box width={width} height={height} flexDirection="column">
    <FrameView frame={frame} theme={theme} />
  </Box>
);
