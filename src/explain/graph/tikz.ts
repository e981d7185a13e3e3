// A graph as TikZ, at the places that Graphviz chose for it.
import { latexNeeds, latexText } from '../../formats/latex.js';
import { FILLS, type Graph, type GraphEdge, type GraphNode } from './graph.js';

/** What is used of Graphviz's JSON. Places are in points, and the sizes of nodes in inches. */
export interface Placed {
  readonly bb: string;
  readonly lp: string;
  readonly objects: readonly { name: string; pos: string; width: string; height: string; bb: string; lp: string }[];
  readonly edges?: readonly { id: string; pos: string; lp?: string }[];
}

/** The picture is made smaller if it would not fit the text of an article. */
const ROOM = { width: 340, height: 540 };
const POINTS_AN_INCH = 72;

const linesOf = (label: string): string => `{${label.split('\n').map(latexText).join('\\\\')}}`;

export function tikzText({ title, nodes, edges, frame }: Graph, placed: Placed): string {
  const [, , width, height] = placed.bb.split(',').map(Number);
  const scale = Math.min(0.7, ROOM.width / width, ROOM.height / height);
  const at = (place: string): string => `(${place.split(',').map((length) => (scale * Number(length)).toFixed(1))})`;
  const objects = new Map(placed.objects.map((object) => [object.name, object]));
  const curves = new Map(placed.edges?.map((edge) => [edge.id, edge]));

  function nodeLine({ label, shape, tone }: GraphNode, index: number): string {
    const { pos, width, height } = objects.get(`n${index}`) as Placed['objects'][number];
    const [wide, high] = [width, height].map((inches) => Math.round(Number(inches) * POINTS_AN_INCH));
    const looks = `${shape === 'box' ? '' : `rounded corners=${(0.45 * scale * high).toFixed(1)}pt, `}fill=${tone ? `hornsplit-${tone}` : 'white'}`;
    return `\\node[draw, ${looks}, minimum width=${wide}pt, minimum height=${high}pt] at ${at(pos)} ${linesOf(label)};`;
  }

  function edgeLines({ label, isBold, isCut }: GraphEdge, index: number): string[] {
    const { pos, lp } = curves.get(`e${index}`) as NonNullable<Placed['edges']>[number];
    // The tip of the arrow comes first, and then a start and three points for each piece of the curve.
    const [tip, start, ...rest] = pos.replace('e,', '').split(' ').map(at);
    const pieces = rest.map((point, place) => [` .. controls ${point}`, ` and ${point}`, ` .. ${point}`][place % 3]);
    const looks = `${isBold ? ', very thick' : ''}${isCut ? ', dashed, red!70!black' : ''}`;
    const line = `\\draw[-stealth${looks}] ${start}${pieces.join('')} -- ${tip};`;
    return label && lp ? [line, `\\node at ${at(lp)} ${linesOf(label)};`] : [line];
  }

  const cluster = objects.get('cluster');
  const [left, bottom, right, top] = cluster?.bb.split(',') ?? [];
  const lines = [
    ...Object.entries(FILLS).map(
      ([tone, fill]) => `\\definecolor{hornsplit-${tone}}{HTML}{${fill.slice(1).toUpperCase()}}`,
    ),
    `\\node at ${at(placed.lp)} ${linesOf(title)};`,
    ...(frame && cluster
      ? [
          `\\draw[dashed, red!70!black] ${at(`${left},${bottom}`)} rectangle ${at(`${right},${top}`)};`,
          `\\node at ${at(cluster.lp)} ${linesOf(frame.label)};`,
        ]
      : []),
    ...nodes.map(nodeLine),
    ...edges.flatMap(edgeLines),
  ];
  const style = `x=1pt, y=1pt, every node/.style={scale=${scale.toFixed(3)}, align=center, inner sep=0pt, font=\\large}`;
  return `${latexNeeds('tikz')}\\noindent\\begin{tikzpicture}[${style}]\n${lines.map((line) => `  ${line}\n`).join('')}\\end{tikzpicture}\n`;
}
