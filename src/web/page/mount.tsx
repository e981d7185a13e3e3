import { createRoot } from 'react-dom/client';
import { faultText } from '../../support/input-error.js';
import { OWN_LINK_NAME } from '../own-link.js';
import { App } from './app.js';
import { Threads, ThreadsContext } from './threads.js';

/** `script` is the text of the page's main script, from which its threads are made. */
export function mount(script: string): void {
  const container = document.getElementById('page') as HTMLElement;
  const ownLink = document.querySelector<HTMLMetaElement>(`meta[name="${OWN_LINK_NAME}"]`)?.content ?? '';
  // React leaves the page empty after such an error.
  const onUncaughtError = (error: unknown): void => container.replaceChildren(faultText(error));
  createRoot(container, { onUncaughtError }).render(
    <ThreadsContext value={new Threads(script)}>
      <App ownLink={ownLink} />
    </ThreadsContext>,
  );
}
