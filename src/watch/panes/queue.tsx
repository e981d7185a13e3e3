import type { ReactElement } from 'react';
import { type Size, span } from '../../formats/drawing/line.js';
import { numeral } from '../../support/english.js';
import { Pane } from '../../terminal/pane.js';

interface QueueProps extends Size {
  /** The literal that has just left the queue. */
  readonly visiting?: string;
  /** The first of those that wait, and how many do in all. */
  readonly waiting: readonly string[];
  readonly length: number;
}

export function Queue({ visiting, waiting, length, width, height }: QueueProps): ReactElement {
  const front =
    visiting === undefined ? [] : [span('visiting ', 'faint'), span(visiting, 'strong'), span(' ← ', 'faint')];
  const line = [...front, length === 0 ? span('empty', 'faint') : span(waiting.join(' '))];
  return <Pane title={`Queue: ${numeral(length)} waiting`} lines={[line]} width={width} height={height} isWrapped />;
}
