import { CaseSensitive } from 'lucide-react';
import { isObject, namesOf } from '../../../sheets/dictionary.ts';
import { fromPointer } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import { edit, getProject, useProject } from '../../core/document/store.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { deleteMenuItem, goTo } from '../../core/shell/named-things.ts';
import { SidebarItem, SidebarSection } from '../../core/shell/sidebar.tsx';
import { kindOfFile } from '../assets/assets.ts';
import { promptForFont } from './add-dialog.tsx';
import { importBitmapFont, importFont, pointerOfFont } from './commands.ts';
import { deleteFont } from './edits.ts';
import { FontInspector } from './font-inspector.tsx';

const BITMAP_FONT = 'application/x-bmfont';
const HEAD_BYTES = 2000;

/** An older file may have a field of its own under this key. */
function namesIn(fonts: Project['fonts']): string[] {
  return isObject(fonts) ? namesOf(fonts) : [];
}

function FontsSection() {
  const fonts = useProject((project) => project.fonts);
  return (
    <SidebarSection title="Fonts" addLabel="Add font" onAdd={promptForFont} hint="Choose one, or drop your own.">
      {namesIn(fonts).map((name) => (
        <SidebarItem key={name} pointer={pointerOfFont(name)} name={name} icon={<CaseSensitive aria-hidden />} />
      ))}
    </SidebarSection>
  );
}

function nameAt(pointer: string, project: Project): string | undefined {
  const [section, name = ''] = fromPointer(pointer);
  return section === 'fonts' && namesIn(project.fonts).includes(name) ? name : undefined;
}

function placeOf(pointer: string, project: Project): string | undefined {
  const name = nameAt(pointer, project);
  return name === undefined ? undefined : pointerOfFont(name);
}

/** BMFont files are also saved as .xml and .txt. */
async function identify(file: File): Promise<File> {
  if (!/\.(xml|txt)$/i.test(file.name) || file.webkitRelativePath) return file;
  const head = (await file.slice(0, HEAD_BYTES).text()).replaceAll('\0', '');
  return /\bcommon\s[^\n>]*\blineHeight=/.test(head) ? new File([file], file.name, { type: BITMAP_FONT }) : file;
}

export const fontsFeature: Feature = {
  sidebarSections: [FontsSection],
  inspectors: [{ placeOf, View: FontInspector }],
  fileReaders: [
    { takes: ({ name }) => /\.(ttf|otf|ttc|woff2?)$/i.test(name), read: (file) => importFont(file) },
    {
      identify,
      takes: ({ name, type }) => /\.fnt$/i.test(name) || type === BITMAP_FONT,
      comesWith: (file) => kindOfFile(file) === 'image',
      read: importBitmapFont,
    },
  ],
  commands: () => [
    {
      label: 'Add font…',
      group: 'Project',
      icon: CaseSensitive,
      keywords: ['new', 'typeface', 'ttf'],
      run: promptForFont,
    },
    ...namesIn(getProject().fonts).map((name) => goTo(`${name} font`, CaseSensitive, pointerOfFont(name))),
  ],
  menuOf(pointer) {
    const name = nameAt(pointer, getProject());
    if (name === undefined) return [];
    return [deleteMenuItem(pointer, () => edit('Delete font', (project) => deleteFont(project, name)))];
  },
};
