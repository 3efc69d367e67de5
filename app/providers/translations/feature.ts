import { Languages } from 'lucide-react';
import type { Feature } from '../../core/shell/feature.ts';
import { goTo } from '../../core/shell/named-things.ts';
import { showLanguageDialog } from './language-dialog.tsx';
import { TranslationsSection } from './translations-section.tsx';
import { TranslationsView } from './translations-view.tsx';

const KEYWORDS = ['translate', 'language', 'localize', 'localise'];

export const translationsFeature: Feature = {
  tabKinds: [
    { section: 'translations', alsoShows: ['languages'], noun: 'table', icon: Languages, title: 'Translations' },
  ],
  tabViews: [{ section: 'translations', label: 'Table', View: TranslationsView }],
  sidebarSections: [TranslationsSection],
  commands: () => [
    goTo('Translations', Languages, '/translations', KEYWORDS),
    {
      label: 'Add language…',
      group: 'Project',
      icon: Languages,
      keywords: ['new', ...KEYWORDS],
      run: showLanguageDialog,
    },
  ],
};
