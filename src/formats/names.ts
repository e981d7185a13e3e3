import { VARIANT_FORMATS } from './variants/recognise.js';

/** All but `json` and `opensudoku` are read as `text` is; `lines`, `sdm`, `grid` and `pencilmarks` settle a doubt too. */
const PLAIN_FORMATS = ['text', 'lines', 'grid', 'pencilmarks', 'csv', 'sdk', 'sdm', 'ss', 'json', 'opensudoku'];

/** Every name that `--as` takes. */
export const FORMAT_NAMES: readonly string[] = [...PLAIN_FORMATS, ...VARIANT_FORMATS];
