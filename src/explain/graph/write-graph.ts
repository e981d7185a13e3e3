import { printable } from '../../formats/plain-text.js';
import { FILLS, type Graph } from './graph.js';

export const GRAPH_FORMATS = ['dot', 'mermaid', 'svg'] as const;
export type GraphFormat = (typeof GRAPH_FORMATS)[number];

/** Graphviz reads backslash escapes and HTML entities even in a quoted string. */
const dotString = (text: string): string =>
  `"${printable(text).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;').replaceAll('\n', '\\n')}"`;

function dotText({ title, direction, nodes, edges }: Graph): string {
  const lines = [
    `graph [label=${dotString(title)}, labelloc=t, rankdir=${direction === 'down' ? 'TB' : 'LR'}, fontname=Helvetica]`,
    'node [style=filled, fillcolor=white, fontname=Helvetica]',
    'edge [fontname=Helvetica, fontsize=11]',
    ...nodes.map(({ label, shape, tone }, index) => {
      const looks = (shape === 'box' ? ', shape=box' : '') + (tone ? `, fillcolor="${FILLS[tone]}"` : '');
      return `n${index} [label=${dotString(label)}${looks}]`;
    }),
    ...edges.map(
      ({ from, to, label = '', isBold }) =>
        `n${from} -> n${to} [label=${dotString(label)}${isBold ? ', penwidth=2.5' : ''}]`,
    ),
  ];
  return `digraph {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}

/** Mermaid reads HTML and Markdown in a label, so every ASCII sign that could start either becomes an entity. */
const mermaidString = (text: string): string =>
  `"${printable(text)
    .replace(/[!-'*+\-/:-@[-`{-~]/g, (sign) => `#${sign.charCodeAt(0)};`)
    .replaceAll('\n', '<br>')}"`;

function mermaidText({ title, direction, nodes, edges }: Graph): string {
  const tones = new Set(nodes.flatMap(({ tone }) => tone ?? []));
  const lines = [
    `%% ${printable(title).replace(/[\n%]/g, ' ')}`,
    ...nodes.map(({ label, shape, tone }, index) => {
      const text = mermaidString(label);
      return `n${index}${shape === 'box' ? `[${text}]` : `([${text}])`}${tone ? `:::is_${tone}` : ''}`;
    }),
    ...edges.map(
      ({ from, to, label, isBold }) =>
        `n${from} ${isBold ? '==>' : '-->'}${label ? `|${mermaidString(label)}|` : ''} n${to}`,
    ),
    ...[...tones].map((tone) => `classDef is_${tone} fill:${FILLS[tone]},color:#000`),
  ];
  return `flowchart ${direction === 'down' ? 'TD' : 'LR'}\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

export async function graphText(graph: Graph, format: GraphFormat): Promise<string> {
  if (format === 'mermaid') return mermaidText(graph);
  if (format === 'dot') return dotText(graph);
  const { Graphviz } = await import('@hpcc-js/wasm-graphviz');
  return (await Graphviz.load()).dot(dotText(graph));
}
