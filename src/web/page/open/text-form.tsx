import { FileUp, X } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { printable } from '../../../formats/plain-text.js';
import type { ReadOptions } from '../../../formats/reading.js';
import { FORMAT_NAMES } from '../../../formats/recognise.js';
import type { ViewName } from '../../place.js';
import type { Source } from '../../work/read.js';
import { Button, Fault } from '../controls.js';
import { fileSource, textSource } from './use-drop.js';
import { ViewButtons } from './view-buttons.js';

const PLACEHOLDER = `Paste a grid, a link or a formula, or drop a file. For example:

.....73....9.6.4..4..3..1..2.1..6.3..8.....4..3.1..5.9..3..1..7..6.3.2....76.....

rain; rain -> wet; wet & cold -> ice`;

/** The input that was opened or refused last. */
export interface Draft {
  readonly source?: Source;
  /** Missing for a file that is too long to edit, or is no text. */
  readonly text?: string;
  readonly fault?: string;
}

interface Fields {
  readonly text: string;
  /** The file that the text is of, until that is edited. */
  readonly source?: Source;
  readonly as: string;
  readonly box: string;
  readonly symbols: string;
}

function fieldsOf({ source, text = '' }: Draft = {}): Fields {
  const { as = '', box, symbols = '' } = source?.options ?? {};
  return { text, source, as, box: box ? `${box.rows}x${box.columns}` : '', symbols };
}

function optionsOf({ as, box, symbols }: Fields): ReadOptions {
  const [rows, columns] = box.split('x').map(Number);
  return { as: as || undefined, box: box ? { rows, columns } : undefined, symbols: symbols || undefined };
}

const BOXES = ['2x2', '2x3', '3x2', '2x4', '4x2', '3x3', '2x5', '5x2', '3x4', '4x3', '2x6', '6x2', '4x4', '2x8', '8x2'];

interface TextFormProps {
  readonly draft: Draft | undefined;
  readonly isHidden: boolean;
  readonly onOpen: (source: Source, view: ViewName) => void;
}

export function TextForm({ draft, isHidden, onOpen }: TextFormProps): ReactNode {
  const [fields, setFields] = useState(fieldsOf(draft));
  const [seenDraft, setSeenDraft] = useState(draft);
  const chooser = useRef<HTMLInputElement>(null);
  if (draft !== seenDraft) {
    setSeenDraft(draft);
    setFields(fieldsOf(draft));
  }
  if (isHidden) return null;

  const { text, source, as, box, symbols } = fields;
  const edit = (change: Partial<Fields>): void => setFields({ ...fields, ...change });
  const open = (opened: Source, view: ViewName): void => onOpen({ ...opened, options: optionsOf(fields) }, view);
  const isFileOnly = source !== undefined && draft?.text === undefined;
  const areOptionsWanted = Boolean(
    draft?.fault?.includes('--') || Object.values(draft?.source?.options ?? {}).some(Boolean),
  );
  return (
    <>
      {isFileOnly ? (
        <div className="row file">
          <FileUp size={18} aria-hidden /> {printable(source.name)}
          <Button look="quiet" icon={X} label="Put this file away" onClick={() => edit({ source: undefined })} />
        </div>
      ) : (
        <textarea
          aria-label="A puzzle or a formula"
          placeholder={PLACEHOLDER}
          spellCheck={false}
          autoCapitalize="off"
          autoComplete="off"
          value={text}
          onChange={({ target }) => edit({ text: target.value, source: undefined })}
        />
      )}
      {draft?.fault !== undefined && <Fault>{draft.fault}</Fault>}
      <div className="row spread">
        <ViewButtons
          isReady={source !== undefined || text.trim() !== ''}
          onView={(view) => open(source ?? textSource(text), view)}
        />
        <Button look="quiet" icon={FileUp} onClick={() => chooser.current?.click()}>
          Choose a file
        </Button>
        <input
          ref={chooser}
          type="file"
          hidden
          onChange={({ target }) => {
            const file = target.files?.item(0);
            if (file) open(fileSource(file), 'solve');
            // Otherwise the same file could not be chosen again once it is mended.
            target.value = '';
          }}
        />
      </div>
      <details open={areOptionsWanted}>
        <summary>How to read it</summary>
        <div className="options">
          <label>
            Format or genre (--as)
            <select value={as} onChange={({ target }) => edit({ as: target.value })}>
              <option value="">by its content</option>
              {[...FORMAT_NAMES, 'formula'].toSorted().map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          </label>
          <label>
            Boxes (--box)
            <select value={box} onChange={({ target }) => edit({ box: target.value })}>
              <option value="">nearest to square</option>
              {[...new Set([...BOXES, box])].filter(Boolean).map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          </label>
          <label>
            Digits (--symbols)
            <input
              value={symbols}
              placeholder="such as ABCD"
              spellCheck={false}
              onChange={({ target }) => edit({ symbols: target.value })}
            />
          </label>
        </div>
      </details>
    </>
  );
}
