import type { Reading, ReadOptions } from '../reading.js';
import type { VariantFormat } from './recognise.js';

export async function readVariant(_text: string, format: VariantFormat, _options: ReadOptions): Promise<Reading[]> {
  return [{ kind: 'invalid', line: 1, message: `the ${format} format cannot be read yet` }];
}
