import { CaseSensitive, Plus, Ruler, Trash2 } from 'lucide-react';
import { useCallback, useState } from 'react';
import type { Face, Font } from '../../../providers/typography/section.ts';
import { asLiteral } from '../../../providers/typography/service.ts';
import { entryOf, namesOf } from '../../../sheets/dictionary.ts';
import { fromPointer } from '../../../sheets/pointer.ts';
import { useChecked } from '../../core/document/checked.ts';
import { editAt, useProject } from '../../core/document/store.ts';
import { InspectorFrame } from '../../core/shell/inspector-panel.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { FieldRow, FieldSection } from '../../ui/fields.tsx';
import { bytesOf, describeBytes } from '../assets/assets.ts';
import { KindAndMenu, NodeLinks, ProblemsAt } from '../fields/parts.tsx';
import { ValueField } from '../fields/value-field.tsx';
import { measureFont, promptForFace } from './commands.ts';
import { usersOfFont, withoutFace } from './edits.ts';
import { FontSample } from './font-sample.tsx';

const SAMPLE = 'Five quick wizards jump, 1234567890. [b]Bold[/b] and [i]italic[/i].';
const SAMPLE_GLYPHS = 80;
const SCRIPTS = {
  Latin: 'a',
  'More Latin': 'ğ',
  Cyrillic: 'ж',
  Greek: 'λ',
  Hebrew: 'ש',
  Arabic: 'ب',
  Chinese: '们',
  Japanese: 'あ',
  Korean: '한',
};

function styleOf({ bold, italic }: Face): string {
  return bold ? (italic ? 'Bold italic' : 'Bold') : italic ? 'Italic' : 'Regular';
}

function describe({ widths = {}, data }: Face): string {
  const characters = Object.values(widths).join('');
  const scripts = Object.entries(SCRIPTS).flatMap(([script, letter]) => (characters.includes(letter) ? [script] : []));
  const size = data === undefined ? 'same file' : describeBytes(bytesOf({ data }));
  return [...scripts, size].join(', ');
}

function Files({ name, faces }: { name: string; faces: readonly Face[] }) {
  const add = (
    <IconButton icon={Plus} label="Add a file for another style or script" onClick={() => promptForFace(name)} />
  );
  return (
    <FieldSection title="Files" action={add}>
      {faces.map((face, place) => (
        <FieldRow key={place} label={styleOf(face)}>
          <span className="field inspector-text muted truncated" title={describe(face)}>
            {describe(face)}
          </span>
          {faces.length > 1 && (
            <IconButton
              icon={Trash2}
              label={`Remove ${styleOf(face)}, ${describe(face)}`}
              onClick={() => editAt('Remove font file', ['fonts', name, 'faces'], withoutFace(faces, place))}
            />
          )}
        </FieldRow>
      ))}
      {faces.some(({ widths }) => !widths) && (
        <div className="inspector-buttons">
          <Button icon={Ruler} onClick={() => void measureFont(name)}>
            Measure
          </Button>
        </div>
      )}
    </FieldSection>
  );
}

function Details({ name, font }: { name: string; font: Font }) {
  const project = useProject((whole) => whole);
  const [damaged, setDamaged] = useState<Font>();
  const onProblem = useCallback(() => setDamaged(font), [font]);
  const { bitmap, faces = [], license = '' } = font;
  const users = usersOfFont(project, name);
  const text = bitmap ? asLiteral(namesOf(bitmap.glyphs).slice(0, SAMPLE_GLYPHS).join('')) : SAMPLE;
  return (
    <>
      <FieldSection title="Preview">
        <FontSample {...{ font, text, onProblem }} height={120} assets={project.assets} />
        {damaged === font && (
          <p className="inspector-problem" data-severity="warning">
            A file of this font is damaged, so a plain one is used.
          </p>
        )}
        {bitmap && <p className="inspector-note">It is sharpest at the text size {bitmap.size} and its multiples.</p>}
      </FieldSection>
      {!bitmap && <Files name={name} faces={faces} />}
      <FieldSection title="Used by">
        {users.length > 0 ? (
          <NodeLinks places={users} />
        ) : (
          <p className="inspector-note">No node yet. Select one with a text, and choose “Style the text”.</p>
        )}
      </FieldSection>
      <FieldSection title="Licence">
        <p className="inspector-note">It goes into exported pages with the font.</p>
        <div className="font-license">
          <ValueField
            label="Licence"
            spec={{ type: 'text', isMultiline: true }}
            value={license}
            onCommit={(typed) => editAt('Change the licence', ['fonts', name, 'license'], typed || undefined)}
          />
        </div>
      </FieldSection>
    </>
  );
}

export function FontInspector({ places: [pointer = ''] }: { places: readonly string[] }) {
  const [, name = ''] = fromPointer(pointer);
  const font = useProject((project) => entryOf(project.fonts, name));
  const { diagnostics } = useChecked();
  if (!font) return null;
  const isMisshapen = diagnostics.some(
    ({ severity, path }) => severity === 'error' && `${path}/`.startsWith(`${pointer}/`),
  );
  return (
    <InspectorFrame
      icon={<CaseSensitive aria-hidden />}
      title={name}
      aside={<KindAndMenu kind="font" pointer={pointer} />}
    >
      <ProblemsAt place={pointer} />
      {!isMisshapen && <Details name={name} font={font} />}
    </InspectorFrame>
  );
}
