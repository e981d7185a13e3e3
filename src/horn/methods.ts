import { callByNeed } from './call-by-need.js';
import { depthFirst } from './depth-first.js';
import { linear } from './linear.js';
import { marking } from './marking.js';
import type { HornMethod } from './method.js';

export const HORN_METHODS = {
  marking,
  linear,
  'depth-first': depthFirst,
  'call-by-need': callByNeed,
} as const satisfies Record<string, HornMethod>;

export type HornMethodName = keyof typeof HORN_METHODS;

export const HORN_METHOD_NAMES = Object.keys(HORN_METHODS) as HornMethodName[];

export const isHornMethod = (name: string): name is HornMethodName => Object.hasOwn(HORN_METHODS, name);
