// A file that is dropped anywhere on the page is opened, and so is whatever is pasted outside a field.
import { useEffect, useEffectEvent, useState } from 'react';
import type { Source } from '../../work/read.js';

export const textSource = (text: string, name = 'input'): Source => ({ name, content: new Blob([text]), options: {} });
export const fileSource = (file: File): Source => ({ name: file.name, content: file, options: {} });

const isField = (target: EventTarget | null): boolean => target instanceof Element && target.matches('input, textarea');
const holdsFile = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;

/** Returns whether a file is being held over the page. */
export function useDrop(onSource: (source: Source) => void): boolean {
  const [isDropping, setDropping] = useState(false);

  const take = useEffectEvent((event: Event, data: DataTransfer | null) => {
    setDropping(false);
    const file = data?.files.item(0);
    const text = data?.getData('text/plain') ?? '';
    // A spreadsheet copies its cells both as text and as a picture, and the text is what is meant.
    const isText = text.trim() !== '' && (event.type === 'paste' || !file);
    if (isText && isField(event.target)) return;
    const source = isText ? textSource(text) : file && fileSource(file);
    if (!source) return;
    event.preventDefault();
    onSource(source);
  });

  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    function hover(event: DragEvent): void {
      if (holdsFile(event) || !isField(event.target)) event.preventDefault();
      setDropping(holdsFile(event));
    }
    addEventListener('dragover', hover, options);
    addEventListener('dragleave', () => setDropping(false), options);
    addEventListener('drop', (event) => take(event, event.dataTransfer), options);
    document.addEventListener('paste', (event) => take(event, event.clipboardData), options);
    return () => listening.abort();
  }, []);

  return isDropping;
}
