import type { ReactNode } from 'react';
import type { SymbolTable } from '../../../../engine/internal.ts';
import { isError, type Diagnostic } from '../../../../sheets/diagnostic.ts';
import { clamp } from '../../../ui/clamp.ts';
import { classNames } from '../../../ui/class-names.ts';
import { Swatch } from '../../../ui/color-field.tsx';
import { NODE_DEFAULTS } from '../../../../sheets/project.ts';
import { NodeIcon } from '../../../core/pictures/node-icon.tsx';
import { looksOfNodes } from './node-looks.ts';
import { isChip, type SentencePart, type Sentence } from './sentence.ts';
import './sentences.css';

interface SentenceViewProps {
  sentence: Sentence;
  symbols: SymbolTable;
  /** The mistakes in this line. */
  diagnostics?: readonly Diagnostic[];
}

const HEX_COLOR = /^“?(#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8}))”?$/i;

function pictureOf({ kind, set, text, input }: SentencePart, symbols: SymbolTable): ReactNode {
  if (kind === 'node') return <NodeIcon looks={looksOfNodes(symbols, set)} />;
  if (kind !== 'text') return undefined;
  if (input?.assetKind === 'image') return <NodeIcon looks={{ ...NODE_DEFAULTS, shape: 'none', image: text }} />;
  const color = input?.control === 'color' ? text : HEX_COLOR.exec(text)?.[1];
  return color !== undefined && <Swatch color={color} />;
}

function covers({ span }: Diagnostic, part: SentencePart): boolean {
  return span !== undefined && span.start <= part.span.start && part.span.end <= span.end;
}

function markOf(diagnostics: readonly Diagnostic[]): string | false {
  return diagnostics.length > 0 && (diagnostics.some(isError) ? 'sentence-error' : 'sentence-warning');
}

/** Text that is shown as written has its very characters underlined. */
function withUnderline({ text, span }: SentencePart, mistake: Diagnostic): ReactNode {
  // A line that ends too soon has its mistake after its last character.
  const start = clamp((mistake.span?.start ?? 0) - span.start, 0, text.length - 1);
  const end = Math.max(start + 1, (mistake.span?.end ?? span.end) - span.start);
  return (
    <>
      {text.slice(0, start)}
      <span className={classNames(markOf([mistake]))}>{text.slice(start, end)}</span>
      {text.slice(end)}
    </>
  );
}

/** Each chip carries its place among the parts as `data-part`, for whoever lets it be clicked. */
export function SentenceView({ sentence: { parts }, symbols, diagnostics = [] }: SentenceViewProps) {
  const unplaced = diagnostics.filter((diagnostic) => !parts.some((part) => covers(diagnostic, part)));
  return (
    <span className="sentence">
      {parts.map((part, place) => {
        const inCode = part.kind === 'code' && parts.length === 1 ? unplaced[0] : undefined;
        const mark = !inCode && markOf([...unplaced, ...diagnostics.filter((diagnostic) => covers(diagnostic, part))]);
        if (part.kind === 'words' && !mark) return part.text;
        const tint = part.tint !== undefined && `tinted tint-${part.tint}`;
        return (
          <span
            key={place}
            className={classNames(isChip(part) && 'chip', `sentence-${part.kind}`, tint, mark)}
            data-part={isChip(part) || part.kind === 'function' ? place : undefined}
          >
            {!tint && pictureOf(part, symbols)}
            {inCode ? withUnderline(part, inCode) : part.text}
          </span>
        );
      })}
    </span>
  );
}
