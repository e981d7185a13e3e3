// A link or a game ID of a genre.
import { GENRES } from '../../puzzle/genres/genres.js';
import type { ReadOptions } from '../reading.js';
import { type Found, refuse } from '../variants/assemble.js';
import { readGenreId } from './game-ids.js';
import { GENRE_NAMES, genreNameIn } from './names.js';
import { readPzpr } from './pzpr.js';

export function readGenreCode(code: string, { as = '' }: ReadOptions): Found | { readonly emptyLink: string } {
  const asked = GENRE_NAMES.get(as);
  const ofPage = GENRE_NAMES.get(genreNameIn(/([a-z]+)\.html#/.exec(code)?.[1] ?? '') ?? '');
  const named = ofPage && ofPage.genre !== asked?.genre ? ofPage : asked;
  const found = code.includes('?') || !named ? readPzpr(code) : readGenreId(code, named);
  const genre = 'puzzle' in found ? found.puzzle.clues?.genre : undefined;
  if (asked && genre && genre !== asked.genre)
    refuse(`this link is of ${GENRES[genre].title}, and not of ${GENRES[asked.genre].title}`);
  return found;
}
