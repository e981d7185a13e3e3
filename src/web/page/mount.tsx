import { createRoot } from 'react-dom/client';
import { OWN_LINK_NAME } from '../own-link.js';
import { App } from './app.js';
import { ScriptAddress } from './use-job.js';

/** `script` is the text of the page's main script, from which its threads are made. */
export function mount(script: string): void {
  const address = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  const ownLink = document.querySelector<HTMLMetaElement>(`meta[name="${OWN_LINK_NAME}"]`)?.content ?? '';
  createRoot(document.getElementById('page') as HTMLElement).render(
    <ScriptAddress value={address}>
      <App ownLink={ownLink} />
    </ScriptAddress>,
  );
}
