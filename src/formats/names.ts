/** The formats that `ReadOptions.as` can name, other than those of variants. */
const PLAIN_FORMATS = ['lines', 'grid', 'pencilmarks', 'csv', 'json', 'opensudoku', 'sdk', 'sdm', 'ss'] as const;

/** Every name that `--as` takes. */
export const FORMAT_NAMES: readonly string[] = [...PLAIN_FORMATS];
