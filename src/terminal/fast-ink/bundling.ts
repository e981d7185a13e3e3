// What the bundler needs to know of Ink. See the note in render.tsx.
export const INK_BUNDLING = {
  alias: { 'react-devtools-core': './src/terminal/fast-ink/no-devtools.ts' },
  define: {
    // React's development build keeps a record of every frame, and Ink's DEV mode wants files that a bundle lacks.
    'process.env.NODE_ENV': '"production"',
    'process.env.DEV': '"false"',
    // With `fetch` in sight, Ink's layout engine loads Node's whole HTTP client to read its inlined WebAssembly.
    fetch: 'undefined',
  },
} as const;
