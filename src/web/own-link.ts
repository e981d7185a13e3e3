// A page that was made for an input holds it as a link, which it follows when its address has none.
import { escapeMarkup } from '../formats/plain-text.js';

export const OWN_LINK_NAME = 'hornsplit-link';

export const ownLinkTag = (link: string): string => `<meta name="${OWN_LINK_NAME}" content="${escapeMarkup(link)}">`;

/** `page` is the file that the build makes, whose own link is empty. */
export const withOwnLink = (page: string, link: string): string => page.replace(ownLinkTag(''), () => ownLinkTag(link));
