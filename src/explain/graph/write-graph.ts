import { printable } from '../../formats/plain-text.js';
import { FILLS, type Graph } from './graph.js';
import { tikzText } from './tikz.js';

export const GRAPH_FORMATS = ['dot', 'mermaid', 'svg', 'tikz'] as const;
export type GraphFormat = (typeof GRAPH_FORMATS)[number];

/** Graphviz reads backslash escapes and HTML entities even in a quoted string. */
const dotString = (text: string): string =>
  `"${printable(text).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;').replaceAll('\n', '\\n')}"`;

const CUT_COLOUR = '#b30000';

/** `hasIds` numbers the edges, so that they can be found again in a layout. */
function dotText({ title, direction, nodes, edges, frame }: Graph, hasIds = false): string {
  const lines = [
    `graph [label=${dotString(title)}, labelloc=t, rankdir=${direction === 'down' ? 'TB' : 'LR'}, fontname=Helvetica]`,
    'node [style=filled, fillcolor=white, fontname=Helvetica]',
    'edge [fontname=Helvetica, fontsize=11]',
    ...nodes.map(({ label, shape, tone }, index) => {
      const looks = (shape === 'box' ? ', shape=box' : '') + (tone ? `, fillcolor="${FILLS[tone]}"` : '');
      return `n${index} [label=${dotString(label)}${looks}]`;
    }),
    ...(frame
      ? [
          `subgraph cluster { label=${dotString(frame.label)}; style=dashed; color="${CUT_COLOUR}"; ${frame.members.map((node) => `n${node}`).join('; ')} }`,
        ]
      : []),
    ...edges.map(({ from, to, label = '', isBold, isCut }, index) => {
      const looks = (isBold ? ', penwidth=2.5' : '') + (isCut ? `, style=dashed, color="${CUT_COLOUR}"` : '');
      return `n${from} -> n${to} [label=${dotString(label)}${looks}${hasIds ? `, id=e${index}` : ''}]`;
    }),
  ];
  return `digraph {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}

/** Mermaid reads HTML and Markdown in a label, so every ASCII sign that could start either becomes an entity. */
const mermaidString = (text: string): string =>
  `"${printable(text)
    .replace(/[!-'*+\-/:-@[-`{-~]/g, (sign) => `#${sign.charCodeAt(0)};`)
    .replaceAll('\n', '<br>')}"`;

function mermaidText({ title, direction, nodes, edges, frame }: Graph): string {
  const tones = new Set(nodes.flatMap(({ tone }) => tone ?? []));
  const lines = [
    `%% ${printable(title).replace(/[\n%]/g, ' ')}`,
    ...nodes.map(({ label, shape, tone }, index) => {
      const text = mermaidString(label);
      return `n${index}${shape === 'box' ? `[${text}]` : `([${text}])`}${tone ? `:::is_${tone}` : ''}`;
    }),
    ...(frame
      ? [`subgraph cut[${mermaidString(frame.label)}]`, ...frame.members.map((node) => `  n${node}`), 'end']
      : []),
    ...edges.map(
      ({ from, to, label, isBold, isCut }) =>
        `n${from} ${isBold ? '==>' : isCut ? '-.->' : '-->'}${label ? `|${mermaidString(label)}|` : ''} n${to}`,
    ),
    ...[...tones].map((tone) => `classDef is_${tone} fill:${FILLS[tone]},color:#000`),
  ];
  return `flowchart ${direction === 'down' ? 'TD' : 'LR'}\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

export async function graphText(graph: Graph, format: GraphFormat): Promise<string> {
  if (format === 'mermaid') return mermaidText(graph);
  if (format === 'dot') return dotText(graph);
  const { Graphviz } = await import('@hpcc-js/wasm-graphviz');
  const graphviz = await Graphviz.load();
  if (format === 'svg') return graphviz.dot(dotText(graph));
  return tikzText(graph, JSON.parse(graphviz.dot(dotText(graph, true), 'json')));
}
