// The words under a scene: what was right, what is asked, what has been typed, and why it is wrong.
import type { Line, Tone } from '../formats/drawing/line.js';
import type { Theme } from '../view/theme.js';
import { praiseRemark, type Remark } from './conversation.js';
import type { Turn } from './session.js';
import { lineOf, proseOf, wrapped } from './spelling.js';

interface Arrangement {
  readonly theme: Theme;
  readonly width: number;
  /** The rows that the scene leaves. */
  readonly room: number;
  readonly field: Line;
  readonly remark?: Remark;
}

/** The roomiest arrangement that fits. First the blank lines go, and then what has been read already. */
export function dialogueLines({ page, praise }: Turn, { theme, width, room, field, remark }: Arrangement): Line[] {
  const prose = (text: string | undefined, tone: Tone): Line[] => proseOf(text, tone, theme, width);
  const said = ({ opening, tone, text }: Remark): Line[] =>
    wrapped([...lineOf(`${opening} `, tone, theme), ...lineOf(text, 'plain', theme)], width);
  const right = praise ? said(praiseRemark(praise)) : [];
  const lead = prose(page.lead, 'plain');
  const text = prose(page.text, 'plain');
  const asked = page.question
    ? [...prose(page.question.prompt, 'strong'), field]
    : prose('Press Enter to go on.', 'accent');
  const reply = remark ? said(remark) : [];
  const spaced = (blocks: Line[][]): Line[] => blocks.flatMap((block) => (block.length > 0 ? [[], ...block] : []));
  const blocks = [right, lead, text, [...asked, ...reply]];
  const arrangements = [spaced(blocks), [[], ...blocks.flat()], blocks.flat(), blocks.slice(remark ? 1 : 0).flat()];
  const tightest = (remark ? [text, asked, reply] : blocks).flat();
  return arrangements.find((lines) => lines.length <= room) ?? tightest;
}
